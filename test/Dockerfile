# The suite's environment on any Debian. `npm run test:docker` builds it, with Node and npm from
# their npm packages as the context, and mounts the checkout at /work.
ARG BASE=debian:12

# Like an official slim Node image: no compiler, and no libncursesw.
FROM ${BASE} AS runtime
COPY . /opt/node/
RUN ln -s /opt/node/node/bin/node /usr/local/bin/node \
 && ln -s /opt/node/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /work

FROM runtime AS suite
RUN apt-get update -qq \
 && DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
      g++ git libc6-dev pkg-config libncurses-dev ncurses-term \
      curl dialog fzf less man-db wget ncurses-examples screen tmux vim >/dev/null \
 && rm -rf /var/lib/apt/lists/*
ENV REQUIRE_TOOLS=1
CMD ["npm", "test"]
