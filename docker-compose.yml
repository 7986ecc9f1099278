# Two game processes, Redis, PostgreSQL and nginx, on one public port. See docs/deployment.md.

x-game: &game
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  volumes: ['data:/data']
  # Longer than the drain, which is 180 s, and the last writes after it.
  stop_grace_period: 200s
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:2567/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 30s
  depends_on:
    redis: { condition: service_healthy }
    postgres: { condition: service_healthy }

x-game-environment: &game-environment
  DATABASE_URL: postgres://hairpin:${POSTGRES_PASSWORD:?set it in .env}@postgres/hairpin
  REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis
  HAIRPIN_TRUST_PROXY: 172.29.67.10

services:
  game1:
    <<: *game
    environment:
      <<: *game-environment
      HAIRPIN_NAME: game1
    networks:
      default: { ipv4_address: 172.29.67.11 }

  game2:
    <<: *game
    environment:
      <<: *game-environment
      HAIRPIN_NAME: game2
    networks:
      default: { ipv4_address: 172.29.67.12 }

  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    user: nginx
    entrypoint: [nginx, -e, stderr, -p, /tmp, -c, /etc/hairpin/nginx.conf]
    command: []
    volumes: ['./deploy/nginx:/etc/hairpin:ro']
    ports: ['${HAIRPIN_PUBLIC_PORT:-8080}:8080']
    ulimits:
      nofile: 16384
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, '8080']
      interval: 10s
      timeout: 5s
    depends_on:
      game1: { condition: service_healthy }
      game2: { condition: service_healthy }
    networks:
      default: { ipv4_address: 172.29.67.10 }

  # It holds only what the processes can put back, so it keeps nothing on disk.
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?set it in .env}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 3s
    networks:
      default: { ipv4_address: 172.29.67.2 }

  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: hairpin
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, hairpin]
      interval: 5s
      timeout: 3s
      start_period: 30s
    networks:
      default: { ipv4_address: 172.29.67.3 }

volumes:
  data:
  postgres:

# Fixed addresses, as nginx looks a name up only when it starts, and the games believe only nginx's forwarded headers.
networks:
  default:
    ipam:
      config:
        - subnet: 172.29.67.0/24
