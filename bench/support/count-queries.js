// Loaded into the server before its own code. It answers every message from the benchmark with the count so far.
import pg from "pg";

let count = 0;

pg.Client.prototype.query = new Proxy(pg.Client.prototype.query, {
  apply(query, client, args) {
    const text = args[0].text ?? args[0];
    // The job queue's polling and a new connection's set-up are no part of a page.
    if (!/pgboss|^SET TIME ZONE/.test(text)) count++;
    return Reflect.apply(query, client, args);
  },
});

process.on("message", () => process.send(count));
