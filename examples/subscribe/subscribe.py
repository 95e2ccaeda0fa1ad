"""python3 subscribe.py BROKER REGISTRY"""

import sys
import uuid

from confluent_kafka import Consumer
from confluent_kafka.avro import CachedSchemaRegistryClient, MessageSerializer

broker, registry = sys.argv[1:]
avro = MessageSerializer(CachedSchemaRegistryClient({"url": registry}))
consumer = Consumer(
    {
        "bootstrap.servers": broker,
        "group.id": str(uuid.uuid4()),
        "isolation.level": "read_committed",
        "auto.offset.reset": "earliest",
    }
)
consumer.subscribe(["turnpoint.probabilities"])
while True:
    message = consumer.poll(1.0)
    if message is None:
        continue
    if message.error():
        sys.exit(str(message.error()))
    event = avro.decode_message(message.value())
    print(event["model"], event["period"], event["update"], f"{event['nowcast']:.3f}", flush=True)
