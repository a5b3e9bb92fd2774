# Evenhand with a Postgres of its own. docs/hosting.md says what goes in .env.
name: evenhand

services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      DATABASE_URL: postgresql://evenhand:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@db:5432/evenhand
      EVENHAND_HOST: 0.0.0.0
      PORT: "3000"
    ports:
      # For a proxy on this machine. "3000:3000" lets the network in.
      - "127.0.0.1:3000:3000"
    depends_on:
      db:
        condition: service_healthy

  db:
    image: postgres:18
    restart: unless-stopped
    # Failed statements and rows can hold rankings, which belong in no log.
    command: postgres -c log_error_verbosity=terse -c log_min_error_statement=panic
    environment:
      POSTGRES_USER: evenhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the image's first, temporary server does not listen on.
      test: pg_isready --host=127.0.0.1 --username=evenhand
      interval: 5s
      retries: 24

volumes:
  database:
