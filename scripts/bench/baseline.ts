// What one would write first: Express, and one INSERT for each event. No authentication, chain or read model.
import express from "express";
import pg from "pg";

// Its connections stay open through the other contenders' turns.
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 20, idleTimeoutMillis: 0 });
await pool.query(`create table events (
  position bigserial primary key, source text, id text, type text, subject text, data jsonb, unique (source, id))`);

const server = express()
  .get("/readyz", (_, response) => void response.end())
  .post("/events", express.json({ type: "*/*" }), async ({ body }, response) => {
    const values = [body.source, body.id, body.type, body.subject, body.data];
    await pool.query("insert into events (source, id, type, subject, data) values ($1, $2, $3, $4, $5)", values);
    response.status(201).json({ event_id: body.id, created: true });
  });
server.listen(Number(process.env.PORT), "127.0.0.1");
