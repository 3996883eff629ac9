# PostgreSQL, two web instances behind a proxy, and a worker. See docs/installing.md.

x-settings: &settings
  DATABASE_URL: postgres://bentang@postgres/bentang
  # Apart from the address, so that it may have any character.
  PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env, for example to the output of openssl rand -hex 24}
  BENTANG_URL: ${BENTANG_URL:?set it in .env to the address that people open, such as http://localhost:8080}
  BENTANG_TRUST_PROXY: ${BENTANG_TRUST_PROXY:-1}
  # These are passed on if they are set.
  BENTANG_SECRET:
  BENTANG_SIGN_UP:
  BENTANG_SMTP_URL:
  BENTANG_MAIL_FROM:
  BENTANG_OIDC_ISSUER:
  BENTANG_OIDC_CLIENT_ID:
  BENTANG_OIDC_CLIENT_SECRET:
  BENTANG_OIDC_NAME:
  BENTANG_OIDC_DOMAINS:
  BENTANG_CALCULATION_SECONDS:
  BENTANG_CALCULATION_MB:
  BENTANG_METRICS_TOKEN:
  BENTANG_LOG_LEVEL:

# The image has the health check: GET /api/ready.
x-bentang: &bentang
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  tmpfs: /tmp
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  depends_on:
    postgres: { condition: service_healthy }

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    command: postgres -c max_connections=200
    environment:
      POSTGRES_USER: bentang
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, which is closed while a first start is still setting up.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=bentang]
      interval: 5s
      start_period: 60s

  web:
    <<: *bentang
    command: serve
    deploy:
      replicas: 2
    environment:
      <<: *settings
      BENTANG_JOBS: 'off'

  worker:
    <<: *bentang
    command: worker
    environment: *settings

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports:
      - ${BENTANG_LISTEN:-127.0.0.1:8080}:8080
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8080/api/ready']
      interval: 10s

volumes:
  postgres:
