# shellcheck shell=bash
# Starts a server and uses it with curl. Sourced by the check-* scripts, which set $work.

export THRILL_ADMIN_PASSWORD="a password for this check"
server=""
curl_options=(--silent --show-error --fail-with-body --noproxy '*')

fail() {
    echo "FAILED: $1" >&2
    tail -n 20 "${work:?}"/*.log >&2
    exit 1
}

field() {
    python3 -c 'import json, sys; print(json.load(sys.stdin).get(sys.argv[1], ""))' "$1"
}

# start_server COMMAND...: sets $address once it serves.
start_server() {
    "$@" >"$work/server.log" 2>&1 </dev/null &
    server=$!
    address=""
    while [ -z "$address" ]; do
        kill -0 "$server" 2>/dev/null || fail "the server ended"
        sleep 1
        address=$(sed -n 's/^Thrill is serving at //p' "$work/server.log")
    done
}

stop_server() {
    if [ -n "$server" ] && kill "$server" 2>/dev/null; then wait "$server" || true; fi
    server=""
}

# await SECONDS WHAT COMMAND...: repeats the command until it succeeds.
await() {
    local deadline=$((SECONDS + $1))
    until "${@:3}"; do
        [ "$SECONDS" -lt "$deadline" ] || fail "waited $1 s for $2"
        sleep 0.5
    done
}

# sign_in ADDRESS: as the admin, for the calls that follow.
sign_in() {
    api_root=$1/api/v1
    token=$(curl "${curl_options[@]}" -X POST -u "admin:$THRILL_ADMIN_PASSWORD" "$api_root/tokens" | field token)
}

# api PATH CURL_OPTION...
api() {
    curl "${curl_options[@]}" -H "Authorization: Bearer $token" "${@:2}" "$api_root$1"
}

# upload FILE: sends a program for primes, and prints the submission's id.
upload() {
    api /courses/practice/problems/primes/submissions -F "file=@\"$1\"" | field id
}

# grade_at ADDRESS FILE STEP: uploads a program for primes, and expects it on that step.
grade_at() {
    local id
    sign_in "$1"
    id=$(upload "$2")
    for _ in $(seq 300); do
        api "/submissions/$id" >"$work/submission.json"
        [ "$(field status <"$work/submission.json")" = "done" ] && break
        sleep 2
    done
    field report <"$work/submission.json" | grep -q "'verdict': 'accepted', 'step': $3," ||
        fail "$(head -c 600 "$work/submission.json")"
}
