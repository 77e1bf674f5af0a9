# shellcheck shell=sh
# How beamvel's JVM is found and started. Sourced by ./beamvel in a checkout and by bin/beamvel in the package.

fail() {
  printf 'beamvel: %s\n%s\n' "$1" "$2" >&2
  exit 1
}

# In an ASCII locale, or one that is not installed, Java cannot name files with other letters.
allow_any_file_name() {
  case $(locale charmap 2>/dev/null) in
    '' | ANSI_X3.4-1968 | ASCII) export LC_ALL=C.UTF-8 ;;
    US-ASCII) export LC_ALL=en_US.UTF-8 ;;
  esac
}

# Sets java, its real path, its version and its major version.
find_java() {
  cure='Install JDK 17 or later, then put its java on the PATH or set JAVA_HOME to its folder.'
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java." "$cure"
  else
    java=$(command -v java) || fail 'there is no java on the PATH.' "$cure"
  fi
  # The release file saves starting a JVM. A wrapper, such as /usr/bin/java on macOS, has none.
  real=$(readlink -f "$java" 2>/dev/null) || real=$java
  release=$(grep '^JAVA_VERSION=' "${real%/bin/java}/release" 2>/dev/null) ||
    release=$("$java" -version 2>&1 | grep ' version "') || fail "$java does not start." "$cure"
  version=${release#*\"}
  version=${version%%\"*}
  major=${version%%[!0-9]*}
  [ "$major" -ge 17 ] 2>/dev/null || fail "$java is Java $version, which is too old." "$cure"
}

# Sets archive to a class-data archive for this jar and this JDK, which saves loading and verifying the classes at
# each start. It is made once: beside the jar, or else in the user's cache. Without either, archive is empty.
find_archive() {
  # From 32 GB of heap on, the JVM has wide pointers and needs an archive of its own. Nodes may share the folder.
  find_heap ''
  key=$({ printf '%s\n' "$real $version $((${heap:-0} / 32000 > 0))"; LC_ALL=C TZ=UTC ls -lnL "$lib/beamvel.jar"; } | cksum)
  for folder in "$lib/cache" "${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/beamvel"; do
    archive=$folder/${key%% *}.jsa
    [ -r "$archive" ] && return
    if mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; then
      if [ -t 2 ]; then echo 'beamvel: preparing for quick starts; this happens once' >&2; fi
      make_archive "$folder" 2>/dev/null && return
    fi
  done
  archive=
}

make_archive() {
  scratch=$(mktemp -d "$1/new.XXXXXX") || return
  (
    JAVA_OPTS='' archive=''
    run_java -XX:ArchiveClassesAtExit="$scratch/jsa" -Dbeamvel.rehearse="$scratch" -jar "$lib/beamvel.jar"
  ) </dev/null >/dev/null || rm -f "$scratch/jsa"
  # An empty archive records that this JDK cannot make one.
  [ -f "$scratch/jsa" ] || touch "$scratch/jsa"
  mv -f "$scratch/jsa" "$archive"
  rm -rf "$scratch"
  find "$1" -name 'new.*' -prune -mtime +0 -exec rm -rf {} + -o -name '*.jsa' -mtime +90 -exec rm -f {} +
  [ -r "$archive" ]
}

# Lowers limit, in MB, to that of a control group and of those above it. A batch system limits the job's group, not
# the one that the process is in.
apply_limits() {
  group=$2
  while :; do
    bytes=
    if [ -r "$1$group/$3" ]; then read -r bytes <"$1$group/$3" || :; fi
    if [ "$bytes" -lt $((limit * 1048576)) ] 2>/dev/null; then limit=$((bytes / 1048576)); fi
    [ -n "$group" ] || break
    group=${group%/*}
  done
}

# Sets heap to its size in MB, or to nothing outside Linux. The argument is the folder that holds proc and sys.
find_heap() {
  heap=
  { read -r _ kilobytes _ <"$1/proc/meminfo"; } 2>/dev/null || return 0
  machine=$((kilobytes / 1024))
  limit=$machine
  if [ -r "$1/proc/self/cgroup" ]; then
    while IFS=: read -r _ controllers place; do
      case $place in /*) ;; *) continue ;; esac
      case ,$controllers, in
        ,,) apply_limits "$1/sys/fs/cgroup" "${place%/}" memory.max ;;
        *,memory,*) apply_limits "$1/sys/fs/cgroup/memory" "${place%/}" memory.limit_in_bytes ;;
      esac
    done <"$1/proc/self/cgroup"
  fi
  # A machine is shared with others and with the file cache. What a group is given is the job's own, but the JVM and
  # the store need some 500 MB beside the heap.
  heap=$((limit / 2))
  if [ "$limit" -lt "$machine" ] && [ "$limit" -ge 2048 ]; then heap=$((limit * 3 / 4)); fi
}

# Sets memory to the options for the heap, given the cores. Those that would clash with the user's are left out.
choose_memory() {
  # A batch job wants throughput, not short pauses. Left alone, the young generation takes a third of the heap, which
  # on a large machine gains nothing.
  collector=-XX:+UseParallelGC
  size=${heap:+-Xmx${heap}m}
  megabytes=$((256 + 64 * $1))
  young=-XX:MaxNewSize=${megabytes}m
  if [ -n "$heap" ] && [ "$heap" -lt $((3 * megabytes)) ]; then young=; fi
  for option in ${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}; do
    case $option in
      -XX:+UseSerialGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC) collector='' young='' ;;
      -Xm[nsx]* | -XX:*New[RS]* | -XX:*HeapSize* | -XX:*RAM*) size='' young='' ;;
    esac
  done
  memory="$collector $young ${size:--XX:MaxRAMPercentage=50}"
  if [ -n "$collector" ] && grep -qs '\[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
    memory="$memory -XX:+UseTransparentHugePages"
  fi
}

# Replaces this shell with the JVM, so that every signal reaches it. The arguments follow the user's options.
run_java() {
  set -f
  # Unlike getconf, nproc counts only the cores that this process may use.
  choose_memory "$(OMP_NUM_THREADS='' OMP_THREAD_LIMIT='' nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)"
  # The JVM's warnings go to stderr instead of stdout, but for those about an archive that it cannot use.
  log='-Xlog:all=warning,cds*=off'
  if [ "$major" -ge 25 ]; then log="$log,aot*=off"; fi
  # Pekko uses sun.misc.Unsafe. Unlike the matching flag, the property that allows it is harmless on JDK 17.
  # The compiler competes with the job for the cores. Calling large compiled methods, not copying them, saves it a fifth,
  # and optimising only what is very hot saves it half. Vector code is slow until it is optimised, so that goes first.
  # A vector gather is then optimised before its call of species looks hot, and unless that is inlined it runs lane by lane.
  # Protobuf's huge methods take longer to optimise than to run; over the limit, they keep their quick compilation.
  compiler='-XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=25000 -XX:Tier4MinInvocationThreshold=3000
    -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000
    -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,beamvel.core.simd.*::*,0.01
    -XX:CompileCommand=inline,jdk.incubator.vector.IntVector::species
    -XX:CompileCommand=MaxNodeLimit,com.google.protobuf.MessageSchema::*,2500'
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" $memory $compiler -XX:-UsePerfData -Xlog:disable "$log:stderr" \
    -Dsun.misc.unsafe.memory.access=allow -Djava.library.path="$lib/native" \
    ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} "$@"
}

# Runs beamvel from the folder $lib.
start() {
  find_archive
  [ -s "$archive" ] || archive=
  run_java -jar "$lib/beamvel.jar" "$@"
}
