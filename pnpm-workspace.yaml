packages:
  - apps/*
  - packages/*
  - docs
  - scripts/client-generator
allowBuilds:
  node: true
  esbuild: true
  protobufjs: false
updateNotifier: false
