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
overrides:
  # Fastify's own dependency. Later versions bring a package that wants Node 22, so package.json pins this one for users.
  light-my-request: 6.6.0
