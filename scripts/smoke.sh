# shellcheck shell=bash
# Starts a server and uses it with curl. Sourced by check-installation and check-deploy, which set $work.

export THRILL_ADMIN_PASSWORD="a password for this check"
server=""
curl_options=(--silent --show-error --fail-with-body --noproxy '*')

fail() {
    echo "FAILED: $1" >&2
    tail -n 20 "${work:?}/server.log" >&2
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

# grade_at ADDRESS FILE STEP: uploads a program for primes, and expects it on that step.
grade_at() {
    local token id
    token=$(curl "${curl_options[@]}" -X POST -u "admin:$THRILL_ADMIN_PASSWORD" "$1/api/v1/tokens" | field token)
    local call=(curl "${curl_options[@]}" -H "Authorization: Bearer $token")
    id=$("${call[@]}" -F "file=@\"$2\"" "$1/api/v1/courses/practice/problems/primes/submissions" | field id)
    for _ in $(seq 300); do
        "${call[@]}" "$1/api/v1/submissions/$id" >"$work/submission.json"
        [ "$(field status <"$work/submission.json")" = "done" ] && break
        sleep 2
    done
    field report <"$work/submission.json" | grep -q "'verdict': 'accepted', 'step': $3," ||
        fail "$(head -c 600 "$work/submission.json")"
}
