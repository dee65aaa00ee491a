# Sourced by the scripts beside it, with $home set. Sets $java, and $dist: the folder that holds
# qsweep.jar and Spark's jars. In a clone it builds them first, if the sources are newer.

fail() {
  printf 'qsweep: %s\n' "$1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java; install a JDK, version 17 or later"
# A JDK's release file saves starting it.
jdk=$(readlink -f "$(command -v "$java")" 2>/dev/null || true)
about=$(grep -s '^JAVA_VERSION=' "${jdk%/bin/*}/release" || "$java" -version 2>&1 || true)
if [[ $about =~ (version\ |VERSION=)\"(1\.)?([0-9]+) ]] && ((BASH_REMATCH[3] < 17)); then
  fail "Java 17 or later is needed, but ${jdk:-$java} is Java ${BASH_REMATCH[3]}; set JAVA_HOME to a newer one"
fi
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/qsweep

sources=(pom.xml core/pom.xml jobs/pom.xml core/src/main jobs/src/main
  conf/log4j2.properties conf/spark-defaults.conf)

is_stale() {
  [[ ! -f $dist/qsweep.jar ]] ||
    [[ -n $(cd "$home" && find "${sources[@]}" -type f -newer "$dist/qsweep.jar" -print -quit) ]]
}

build() {
  command -v mvn >/dev/null || fail "a clone needs Maven to build; install it, or use the release archive"
  mkdir -p "$dist" || fail "cannot write to $dist"
  if command -v flock >/dev/null; then
    exec 9>"$dist/../build.lock"
    flock 9
    is_stale || return 0
  fi
  echo "qsweep: building; the first time, Maven downloads Spark, which takes a few minutes" >&2
  if [[ $tree != "$home" ]]; then
    rm -rf "$tree/core/src" "$tree/jobs/src"
    (cd "$home" && tar -cf - "${sources[@]}" bench/pom.xml) | tar -xf - -C "$tree"
    chmod -R u+w "$tree"
  fi
  local log=$dist/../build.log
  (cd "$tree" && mvn -B -q package -Dquick -Dmaven.test.skip -pl jobs -am) >"$log" 2>&1 ||
    { tail -n 20 "$log" >&2; fail "the build failed; its log is $log"; }
}

if [[ -f $home/lib/qsweep.jar ]]; then
  dist=$home/lib
else
  tree=$home
  dist=$tree/jobs/target/dist
  if is_stale && [[ ! -w $home/jobs ]]; then
    tree=$cache/build-$(printf %s "$home" | cksum | cut -d' ' -f1)
    dist=$tree/jobs/target/dist
  fi
  if is_stale; then
    (build) || exit 1
  fi
fi
