"""python3 page.py BROKER REGISTRY"""

import sys
import uuid
from datetime import datetime, timezone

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
consumer.subscribe(["turnpoint.alerts"])
paged = set()
while True:
    message = consumer.poll(1.0)
    if message is None:
        continue
    if message.error():
        sys.exit(str(message.error()))
    alert = avro.decode_message(message.value())
    rule, until = alert["rule"], alert["currentUntil"]
    # Loading old vintages raises alerts too. Those are past their currentUntil.
    is_news = until is None or datetime.now(timezone.utc) <= until
    if alert["action"] == "RAISED" and is_news:
        paged.add(rule)
        print("PAGE", rule, alert["message"], flush=True)
    elif alert["action"] == "CLEARED" and rule in paged:
        paged.remove(rule)
        print("RESOLVE", rule, flush=True)
