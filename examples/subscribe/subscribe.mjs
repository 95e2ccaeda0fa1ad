// node subscribe.mjs BROKER REGISTRY
import { randomUUID } from "node:crypto";
import { AvroDeserializer, SchemaRegistryClient, SerdeType } from "@confluentinc/schemaregistry";
import { Kafka, logLevel } from "kafkajs";

const [broker, registryUrl] = process.argv.slice(2);
const registry = new SchemaRegistryClient({ baseURLs: [registryUrl] });
const avro = new AvroDeserializer(registry, SerdeType.VALUE, {});
const kafka = new Kafka({ brokers: [broker], logLevel: logLevel.WARN });
const consumer = kafka.consumer({ groupId: randomUUID(), readUncommitted: false });

await consumer.connect();
await consumer.subscribe({ topic: "turnpoint.probabilities", fromBeginning: true });
await consumer.run({
  async eachMessage({ topic, message }) {
    const event = await avro.deserialize(topic, /** @type {Buffer} */ (message.value));
    console.log(event.model, event.period, event.update, event.nowcast.toFixed(3));
  },
});
