# Copy .env.example to .env, fill it in, and run `docker compose up --build --detach`.

x-homologa: &homologa
  build: .
  restart: unless-stopped
  env_file: .env
  # Docker's default log is never cut, and would fill the disk.
  logging: {driver: local}
  environment:
    DATABASE_URL: postgres://homologa:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/homologa
    REDIS_URL: redis://redis:6379/0
  volumes:
    - data:/data

x-health: &health
  interval: 30s
  timeout: 15s
  start_period: 60s

services:
  web:
    <<: *homologa
    command: ["homologa", "serve", "--host", "0.0.0.0", "--workers", "2"]
    ports:
      - "127.0.0.1:8000:8000"
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: ["CMD", "python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]

  worker:
    <<: *homologa
    command: ["homologa", "worker"]
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: ["CMD-SHELL", "celery -A homologa.celery inspect ping --destination celery@$$(hostname) --timeout 5"]

  beat:
    <<: *homologa
    command: ["homologa", "beat"]
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: ["CMD-SHELL", "find $$HOMOLOGA_DATA_DIR/beat-heartbeat -mmin -2 | grep -q ."]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: homologa
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      <<: *health
      # Over TCP: while it makes its first database, it answers on its socket alone and then restarts.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "homologa"]

  # It needs no volume: the database remembers every job.
  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", ""]
    healthcheck:
      <<: *health
      test: ["CMD", "redis-cli", "ping"]

volumes:
  data:
  postgres:
