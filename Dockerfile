FROM debian:bookworm-slim AS build
RUN apt-get update && apt-get install -y --no-install-recommends default-jdk-headless maven
COPY . /source
RUN cd /source \
    && ./mvnw --batch-mode --quiet -Dquick -Dmaven.test.skip package \
    && mkdir /opt/thrill \
    && tar -xzf target/thrill-*.tar.gz -C /opt/thrill --strip-components=1

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        default-jdk-headless bubblewrap gcc g++ libc6-dev python3 python3-numpy valgrind curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --create-home --home-dir /var/lib/thrill thrill \
    && install -d -o thrill /var/lib/thrill/scratch
COPY --from=build /opt/thrill /opt/thrill
USER thrill
WORKDIR /var/lib/thrill
ENV THRILL_NO_INSTALL=1 THRILL_SCRATCH=/var/lib/thrill/scratch
ENTRYPOINT ["/opt/thrill/bin/thrill"]
