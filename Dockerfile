FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# No dependency's install script is needed: the grammars are WebAssembly.
RUN npm ci --ignore-scripts \
    && PATH="$PATH:/app/node_modules/.bin" node scripts/build.ts \
    && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
# tini reaps the git and analyser processes of a job that was stopped.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates git tini \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner=node /data
WORKDIR /app
COPY --from=build /app/package.json /app/app.yml ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/grammars grammars
COPY --from=build /app/rules rules
COPY --from=build /app/dist dist
ENV NODE_ENV=production BOOTLIFT_DATA_DIR=/data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT ?? 3000}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--", "node", "/app/dist/cli/main.js"]
CMD ["serve"]
