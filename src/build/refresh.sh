# Sourced by ./weft in a checkout. Brings the installation in target/run up to date, and points
# $home to it. Maven writes elsewhere, so a build never changes a jar that is in use.

checkout=$home
home=$checkout/target/run

# A deleted file shows in the time of its folder.
stale() {
  [ -f "$home/lib/weft.jar" ] && [ -f "$home/built" ] || return 0
  [ -n "$(exec find "$checkout/pom.xml" "$checkout/src/main" "$checkout/grammar" \
    "$checkout/templates" "$checkout/backends" -newer "$home/built" \
    ! -name '*.md' ! -path "$checkout/backends/*/recorded*" 2>/dev/null)" ]
}

build() (
  cd "$checkout" || exit
  echo "weft: building"
  # The stamp has the time of the start, so that an edit during the build counts as newer.
  touch "$home/started" && rm -rf target/quick || exit
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS-}" mvn -B -q -Pquick package || exit
  mv target/quick/unpacked/*/lib/*.jar "$home/lib/" && mv "$home/started" "$home/built"
)

if stale; then
  if mkdir -p "$home/lib" 2>/dev/null && [ -w "$home" ]; then
    command -v mvn >/dev/null || fail 2 "building Weft needs Maven, and mvn is not on PATH"
    until try_lock "$home/lock"; do
      sleep 1
    done
    if stale; then
      build </dev/null >&2 || fail 4 "the build failed"
    fi
    unlock
  elif [ -f "$home/lib/weft.jar" ]; then
    echo "weft: warning: $checkout is read-only, and its sources are newer than its jar" >&2
  else
    fail 2 "cannot build in $checkout, which is read-only"
  fi
fi
