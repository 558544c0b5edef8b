import { isIP } from "node:net";
import { line, splitList, validate } from "@incident-ledger/events";
import { z } from "zod";

function url(protocols: RegExp, example: string): z.ZodType<string, string> {
  return z
    .string()
    .refine(
      (text) => protocols.test(text) && URL.canParse(text.replace("@/", "@localhost/")),
      `must be a URL such as ${example}`,
    );
}

function isRange(text: string): boolean {
  const [address = "", bits, ...rest] = text.split("/");
  const family = isIP(address);
  return (
    family !== 0 &&
    rest.length === 0 &&
    (bits === undefined || (/^\d+$/.test(bits) && Number(bits) <= (family === 4 ? 32 : 128)))
  );
}

const ranges = z
  .string()
  .transform(splitList)
  .refine((list) => list.every(isRange), "must be addresses or ranges such as 10.0.0.0/8, separated by commas")
  .default([]);
const key = z.string().min(32).optional();
const whole = z.string().regex(/^\d+$/, "must be a whole number, 0 or more").transform(Number);
const positive = (most: number): z.ZodType<number, unknown> =>
  z.coerce.number().positive("must be more than 0").max(most);

const schema = z.object({
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, "must be an address or a host name")
    .default("127.0.0.1"),
  PORT: whole.pipe(z.number().min(1).max(65_535)).default(8080),
  PUBLIC_URL: url(/^https?:\/\/[^?#@]+$/, "https://incidents.example.com").optional(),
  DATA_DIR: z.string().default("./incidents-data"),
  DATABASE_URL: url(/^postgres(ql)?:\/\//, "postgres://user:password@host/database").optional(),
  // The ledger checks it: a list of hosts is no URL to the standard parser.
  LEDGER_URL: z.string().optional(),
  JWT_SECRET_KEY: key,
  ENCRYPTION_KEY: key,
  PREVIOUS_ENCRYPTION_KEY: key,
  JWT_ALGORITHM: z.enum(["HS256", "HS384", "HS512"]).default("HS256"),
  JWT_ISSUER: z.string().default("incidentops"),
  JWT_AUDIENCE: z.string().default("incidentops-api"),
  ACCESS_TOKEN_EXPIRE_MINUTES: positive(525_600).default(15),
  REFRESH_TOKEN_EXPIRE_DAYS: positive(3650).default(30),
  REGISTRATION: z.enum(["open", "first"]).optional(),
  RATE_LIMIT_PER_MINUTE: whole.default(60_000),
  TRUSTED_PROXIES: ranges.refine((list) => !list.some((range) => /\/0+$/.test(range)), "must not be every address"),
  SMTP_URL: url(/^smtps?:\/\/[^/]/, "smtps://user:password@mail.example.com").optional(),
  SMTP_FROM: line(320).includes("@", "must be an e-mail address").optional(),
  OPA_URL: url(/^https?:\/\//, "http://127.0.0.1:8181").optional(),
  TWILIO_ACCOUNT_SID: z.string().optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_FROM: z.string().optional(),
  TWILIO_BASE_URL: url(/^https?:\/\//, "https://api.twilio.com").default("https://api.twilio.com"),
  SNS_ENDPOINT: url(/^https?:\/\//, "http://127.0.0.1:4566").optional(),
  OUTBOUND_ALLOW: ranges,
  NATS_URL: z
    .string()
    .refine(
      (urls) =>
        urls === "none" || urls.split(",").every((one) => /^\s*(nats|tls):\/\/[^/]/.test(one) && URL.canParse(one)),
      "must be none, or URLs such as nats://user:password@host:4222, separated by commas",
    )
    .optional(),
  OIDC_ISSUER: url(/^https?:\/\//, "https://login.example.com").optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: line(50).default("single sign-on"),
  HEARTBEAT_URL: url(/^https?:\/\//, "https://monitor.example.com/ping/abc").optional(),
  LOG_RETENTION_DAYS: positive(3650).default(30),
  METRICS_TOKEN: z.string().optional(),
  CONSOLE_DIR: z.string().optional(),
  LOG_LEVEL: z.enum(["info", "warn", "error"]).default("info"),
});

export const VARIABLE_NAMES: readonly string[] = Object.keys(schema.shape);

export type Environment = z.output<typeof schema>;

const TOGETHER = [
  ["TWILIO_ACCOUNT_SID", "TWILIO_AUTH_TOKEN", "TWILIO_FROM"],
  ["OIDC_ISSUER", "OIDC_CLIENT_ID"],
] as const;

/** An empty variable is an unset one. An error names the variable and never repeats its value. */
export function readVariables(variables: NodeJS.ProcessEnv): Environment {
  const set = Object.entries(variables).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  return validate(schema, Object.fromEntries(set), "The environment");
}

/** The variables, with all that a server needs among them. */
export function readEnvironment(variables: NodeJS.ProcessEnv): Environment {
  const environment = readVariables(variables);
  for (const name of ["JWT_SECRET_KEY", "ENCRYPTION_KEY"] as const) {
    if (environment.DATABASE_URL && !environment[name]) {
      throw new Error(
        `${name} is required with DATABASE_URL: 32 characters or more, such as from \`openssl rand -base64 32\``,
      );
    }
  }
  for (const names of TOGETHER) {
    const [given, missing] = [names.find((name) => environment[name]), names.find((name) => !environment[name])];
    if (given && missing) throw new Error(`${missing} is required with ${given}`);
  }
  return environment;
}
