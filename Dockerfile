# Debian rather than Alpine, because the embedded Postgres needs glibc.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund
COPY . .
# Packing builds, and picks the files that a release holds.
RUN npm pack && mkdir /app && tar -xzf evenhand-*.tgz -C /app --strip-components=1
WORKDIR /app
RUN cp /source/package-lock.json . && npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
# Writable by its user, since the embedded Postgres makes its library links at the first start.
COPY --from=build --chown=node:node /app /app
RUN ln -s /app/dist/cli/main.js /usr/local/bin/evenhand && install -d -o node -g node /data
ENV EVENHAND_HOST=0.0.0.0 EVENHAND_DATA_DIR=/data PORT=3000
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["evenhand"]
CMD ["serve"]
