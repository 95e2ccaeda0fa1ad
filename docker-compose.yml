# Apache Kafka, Confluent Schema Registry and Turnpoint's three services, published on loopback only.
#   export TURNPOINT_HTTP_TOKEN=$(openssl rand -hex 24) && docker compose up --build
x-turnpoint: &turnpoint
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    TURNPOINT_HTTP_TOKEN: ${TURNPOINT_HTTP_TOKEN:?set it to a secret of at least 16 characters}
  depends_on:
    kafka: {condition: service_healthy}
    schema-registry: {condition: service_healthy}
  healthcheck:
    # Bash alone, as the image need not have curl.
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/8080 &&
        printf 'GET /health/readiness HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 &&
        head -n 1 <&3 | grep -q ' 200'
    interval: 10s
    timeout: 5s
    retries: 6
    start_period: 60s

services:
  kafka:
    image: apache/kafka:4.3.1
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: INTERNAL://kafka:29092,CONTROLLER://kafka:29093,HOST://0.0.0.0:9092
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:29092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:29093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_TRANSACTION_STATE_LOG_NUM_PARTITIONS: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      # The services' positions must outlast any pause.
      KAFKA_OFFSETS_RETENTION_MINUTES: "52560000"
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:29092"]
      interval: 15s
      timeout: 15s
      retries: 10

  schema-registry:
    image: confluentinc/cp-schema-registry:8.1.1
    restart: unless-stopped
    ports: ["127.0.0.1:8081:8081"]
    depends_on:
      kafka: {condition: service_healthy}
    environment:
      SCHEMA_REGISTRY_HOST_NAME: schema-registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: PLAINTEXT://kafka:29092
      SCHEMA_REGISTRY_KAFKASTORE_TOPIC_REPLICATION_FACTOR: "1"
    healthcheck:
      test:
        - CMD
        - bash
        - -c
        - >-
          exec 3<>/dev/tcp/127.0.0.1/8081 &&
          printf 'GET /subjects HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 &&
          head -n 1 <&3 | grep -q ' 200'
      interval: 10s
      timeout: 5s
      retries: 12

  ingest:
    <<: *turnpoint
    command: >-
      serve --services ingest --kafka kafka:29092 --schema-registry http://schema-registry:8081
      --data-dir /data --host 0.0.0.0 --port 8080
    volumes: ["ingest:/data"]

  sampler:
    <<: *turnpoint
    command: >-
      serve --services sampler --kafka kafka:29092 --schema-registry http://schema-registry:8081
      --data-dir /data --host 0.0.0.0 --port 8080
    volumes: ["sampler:/data"]

  publisher:
    <<: *turnpoint
    command: >-
      serve --services publisher --kafka kafka:29092 --schema-registry http://schema-registry:8081
      --data-dir /data --host 0.0.0.0 --port 8080
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["publisher:/data"]

volumes:
  kafka:
  ingest:
  sampler:
  publisher:
