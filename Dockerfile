ARG NODE_VERSION=20.20.2

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --include=dev --no-audit --no-fund
# What `npm pack` ships, with the lock file's versions of what it needs.
RUN npm pack \
  && mkdir /app \
  && tar -xzf bentang-*.tgz -C /app --strip-components=1 \
  && npm prune --omit=dev --no-audit --no-fund \
  && rm -r node_modules/@bentang \
  && mv node_modules /app/

FROM node:${NODE_VERSION}-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/scripts/bentang.js /usr/local/bin/bentang && install -d -o node -g node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 BENTANG_DATA_DIR=/data
USER node
WORKDIR /data
# The embedded database, which is used only without DATABASE_URL.
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["bentang"]
CMD ["serve"]
