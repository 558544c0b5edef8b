import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** The only IPv6 block that is routed on the internet. The rest holds old ways of embedding IPv4 addresses. */
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

const NEEDS_HTTPS = "must use HTTPS: plain HTTP is only for addresses in OUTBOUND_ALLOW";

function isPublic(address: Address): boolean {
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}

/** Which addresses a user's URL may lead to: public ones over HTTPS, and the operator's ranges in any way. */
export class AddressGuard {
  readonly #allowed: [Address, number][];

  /** Addresses or CIDR ranges. */
  constructor(allowed: readonly string[]) {
    this.#allowed = allowed.map((range) =>
      ipaddr.parseCIDR(range.includes("/") ? range : `${range}/${range.includes(":") ? 128 : 32}`),
    );
  }

  /** Why this address must not be dialled, phrased to follow the URL's name; undefined if it may be. */
  refusalOf(ip: string, protocol: string): string | undefined {
    const address = ipaddr.process(ip);
    if (this.#allowed.some((range) => range[0].kind() === address.kind() && address.match(range))) return undefined;
    if (!isPublic(address))
      return "leads to a loopback, private or otherwise special address that is not in OUTBOUND_ALLOW";
    return protocol === "https:" ? undefined : NEEDS_HTTPS;
  }

  /** What can be told without looking the host up. */
  refusalOfUrl({ hostname, protocol }: URL): string | undefined {
    if (protocol !== "https:" && protocol !== "http:") return "must begin with https://";
    const host = hostname.replace(/^\[|\]$/g, "");
    if (ipaddr.isValid(host)) return this.refusalOf(host, protocol);
    if (/(^|\.)localhost\.?$/.test(host))
      return this.refusalOf("::1", protocol) && this.refusalOf("127.0.0.1", protocol);
    return protocol === "http:" && this.#allowed.length === 0 ? NEEDS_HTTPS : undefined;
  }
}
