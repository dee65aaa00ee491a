# Sourced after locate.sh. Finds the Spark that a command uses, and the S3 connector for its Hadoop.

# Prints the class path that the Spark of SPARK_HOME gives a driver, one entry a line. Only its own
# spark-submit knows where a vendor keeps Hadoop. The driver's JVM lists its settings, and ends.
ask_spark() {
  local options=() said path
  while (($# > 0)); do
    case $1 in
      --driver-class-path | --properties-file | --conf | -c) (($# < 2)) || options+=("$1" "$2") ;;
      --driver-class-path=* | --properties-file=* | --conf=* | --load-spark-defaults) options+=("$1") ;;
    esac
    shift
  done
  said=$("$SPARK_HOME/bin/spark-submit" ${options[@]+"${options[@]}"} --master local --deploy-mode client \
    --driver-java-options '-XshowSettings:properties -version' "$dist/qsweep.jar" 2>&1 </dev/null) || true
  path=$(awk '/^    [^ ]/ { on = sub(/^    java\.class\.path = /, "        ") } on && sub(/^        /, "")' <<<"$said")
  [[ -n $path ]] ||
    echo "qsweep: warning: $SPARK_HOME/bin/spark-submit did not give its class path, so only its jars are used: ${said%%$'\n'*}" >&2
  echo "$path"
}

# Sets the array spark_path to the jars and the folders of settings of the Spark in SPARK_HOME, or
# else of our own. The arguments may hold options for spark-submit.
find_spark() {
  local jars=$dist/jars answer= entry
  if [[ -d ${SPARK_HOME:-/nonexistent}/jars ]]; then
    jars=$SPARK_HOME/jars
    if [[ -x $SPARK_HOME/bin/spark-submit ]]; then answer=$(ask_spark "$@"); fi
  fi
  [[ -n $answer ]] || answer=$(printf '%s\n' "${SPARK_CONF_DIR:-${SPARK_HOME:+$SPARK_HOME/conf}}" \
    "$jars"/*.jar "${HADOOP_CONF_DIR:-}" "${YARN_CONF_DIR:-}" | tr : '\n')
  spark_path=()
  while IFS= read -r entry; do
    if [[ -n $entry ]]; then spark_path+=("$entry"); fi
  done <<<"$answer"
}

# Puts our own jars in place of those in spark_path, and keeps its settings.
use_our_jars() {
  local entry settings=()
  for entry in "${spark_path[@]}"; do
    if [[ -d $entry ]]; then settings+=("$entry"); fi
  done
  spark_path=(${settings[@]+"${settings[@]}"} "$dist"/jars/*.jar)
}

# Sets $spark_jars to spark_path as a class path, $hadoop to the version of its Hadoop, and
# $connector to the S3 connector: Spark's own, or else the place where submit/add-s3 keeps one.
inspect_spark() {
  local entry name
  hadoop= connector=
  for entry in "${spark_path[@]}"; do
    name=${entry##*/}
    if [[ $name =~ ^hadoop-(client-api|common)-([0-9].*)\.jar$ && $name != *-tests.jar ]]; then
      hadoop=${hadoop:-${BASH_REMATCH[2]}}
    elif [[ $name == hadoop-aws*.jar ]]; then
      connector=${connector:-$entry}
    fi
  done
  connector=${connector:-$cache/s3-connector-$hadoop.jar}
  spark_jars=$(IFS=: && echo "${spark_path[*]}")
}
