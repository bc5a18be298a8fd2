# Another base needs glibc (for the embedded PostgreSQL), Node, npm, and a user with id 1000 in /etc/passwd.
ARG BASE=node:24-bookworm-slim

FROM ${BASE} AS build
WORKDIR /build
COPY package.json package-lock.json ./
# No dependency needs its install script, and Prisma's would download an engine that we never use.
RUN npm ci --ignore-scripts --include=dev --include=optional --no-audit --no-fund
COPY . .
RUN node scripts/build.js \
  && node docker/prepare-modules.js \
  && mkdir /opt/enzi \
  && mv LICENSE package.json dist node_modules prisma docker/healthcheck.js /opt/enzi/ \
  && chmod -R a+rX,go-w /opt/enzi

FROM ${BASE}
COPY --from=build /opt/enzi /opt/enzi
RUN ln -s /opt/enzi/dist/cli.js /usr/local/bin/enzi \
  && install -d -o 1000 -g 1000 -m 700 /var/lib/enzi
ENV NODE_ENV=production ENZI_HOST=0.0.0.0 ENZI_DATA_DIR=/var/lib/enzi
# Makes glibc give large blocks back to the system when they are freed. See docs/limits.md.
ENV MALLOC_MMAP_THRESHOLD_=131072
# By number, so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /var/lib/enzi
VOLUME /var/lib/enzi
EXPOSE 4000
# The start period allows for migrations and crash recovery. It ends at the first check that passes.
HEALTHCHECK --interval=10s --timeout=10s --start-period=5m CMD ["node", "/opt/enzi/healthcheck.js"]
# No shell or npm in between: SIGTERM reaches the server, which stops PostgreSQL after the last request.
ENTRYPOINT ["enzi"]
CMD ["serve"]
