FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# Only what the service runs on, at the lockfile's versions.
RUN node scripts/assemble.mjs /app

FROM node:24-slim
ENV NODE_ENV=production LOG_DIR=off
COPY --from=build /app /app
RUN ln -s /app/apps/api/dist/cli.mjs /usr/local/bin/rosterd
WORKDIR /app
USER node
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=10s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/health/ready`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
CMD ["rosterd", "serve"]
