# shellcheck shell=bash
# Shared by deploy/quickstart, tests/run and .ci/. Source it, and call it, in the project's folder.

if command -v ccache >/dev/null; then
  # With these, a clone in another folder finds the same objects in the cache.
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$PWD CCACHE_NOHASHDIR=1
fi
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# configure PRESET [CMAKE_OPTION...]
configure() {
  cmake --log-level=WARNING --preset "$@" >/dev/null
}

# install_node_modules FOLDER: only when its lock file has changed.
install_node_modules() {
  [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] ||
    (cd "$1" && npm ci --include=dev --no-audit --no-fund)
}

# start COMMAND...: in the background, as $!. It gets a process group of its own, out of Ctrl-C's
# reach, so that `stop` decides the order in which things end. It also ends if this script is killed.
start() {
  setsid setpriv --pdeathsig TERM "$@" &
}

# start_gently COMMAND...: the same, on the time that others leave. Linux shares the processors
# among sessions first, so the new session must be made nice as well.
start_gently() {
  start sh -c '{ echo 19 >/proc/self/autogroup; } 2>/dev/null; exec nice -n 19 "$@"' sh "$@"
}

# Asks the shell, so that it is never true of a stranger who has been given an old process's id.
is_running() {
  grep -qx -- "$1" <<<"$(jobs -rp)"
}

# stop ID: ends what `start` began, with its children; by force after ten seconds.
stop() {
  local tries
  is_running "$1" || return 0
  kill -TERM -- "-$1" 2>/dev/null || kill -TERM "$1" 2>/dev/null || true
  for ((tries = 0; tries < 200; tries++)); do
    is_running "$1" || return 0
    sleep 0.05
  done
  kill -KILL -- "-$1" 2>/dev/null || true
}
