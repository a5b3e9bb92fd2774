import { type AddressInfo, isIPv6 } from "node:net";
import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";
import { processWide } from "./process-wide.ts";

const EVERY_ADDRESS = new Set(["0.0.0.0", "::"]);
/** Bridges and tunnels, which a phone on the same Wi-Fi cannot reach. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|lxc|lxd|cni|tun|utun|tap|wg|tailscale|zt)/i;

interface Slot {
  listening?: AddressInfo;
}

function slot(): Slot {
  return processWide<Slot>("addresses", () => ({}));
}

export function setListeningAddress(address: AddressInfo): void {
  slot().listening = address;
}

function urlOf(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** How this machine reaches its own server, with no name to look up. */
export function ownUrl({ address, port }: AddressInfo): string {
  return urlOf(EVERY_ADDRESS.has(address) ? "127.0.0.1" : address, port);
}

/** The machine's likeliest address on the home or office network. */
export function lanAddress(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string | null {
  const candidates = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(
        ({ family, internal, address }) => family === "IPv4" && !internal && !/^169\.254\./.test(address),
      )
      .map(({ address }) => ({ address, virtual: VIRTUAL_INTERFACE.test(name) })),
  );
  return (candidates.find(({ virtual }) => !virtual) ?? candidates[0])?.address ?? null;
}

/** Where other devices find this server, or null unless it listens on every address. No trailing slash. */
export function lanUrl(): string | null {
  const { listening } = slot();
  if (!listening || !EVERY_ADDRESS.has(listening.address)) return null;
  // Looked up each time, since a laptop changes networks.
  const address = lanAddress(networkInterfaces());
  return address && urlOf(address, listening.port);
}
