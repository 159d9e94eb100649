# Put POSTGRES_PASSWORD (letters and digits), CLERK_WEBHOOK_SIGNING_SECRET and ADMIN_API_TOKEN in .env first.
services:
  rosterd:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 15s
    env_file: .env
    environment:
      NODE_ENV: production
      HOST: 0.0.0.0
      PORT: 3000
      DATABASE_URL: postgres://rosterd:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/rosterd
    ports: ["127.0.0.1:3000:3000"]
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: rosterd
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "rosterd"]
      interval: 3s
      retries: 20

volumes:
  database:
