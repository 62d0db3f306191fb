# One web process and any number of workers on PostgreSQL. `.env` holds what `bootlift setup` wrote, and a
# POSTGRES_PASSWORD of letters and digits. Put a proxy with HTTPS in front of port 3000.
x-bootlift: &bootlift
  build: .
  env_file: .env
  environment:
    DATABASE_URL: postgres://bootlift:${POSTGRES_PASSWORD:?add POSTGRES_PASSWORD to .env}@database/bootlift
  depends_on:
    database:
      condition: service_healthy
  restart: unless-stopped

services:
  web:
    <<: *bootlift
    command: [serve, --role, web]
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *bootlift
    command: [serve, --role, worker]
    # Longer than BOOTLIFT_SHUTDOWN_SECONDS.
    stop_grace_period: 30s
    deploy:
      replicas: 2

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: bootlift
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?add POSTGRES_PASSWORD to .env}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bootlift]
      interval: 5s
    volumes: ["database:/var/lib/postgresql/data"]
    restart: unless-stopped

volumes:
  database:
