import { createHash, randomBytes, randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, readdir, rm, symlink } from "node:fs/promises";
import net from "node:net";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { errorCode } from "./system-error.ts";

// The lock is a listening socket. Unlike a file that names a process id, it lapses the moment its holder
// dies, and neither a reboot nor a second container can be mistaken for the holder.

export interface FolderLock {
  release(): Promise<void>;
}

const SOCKET_NAME = /^lock-[0-9a-f]{8}\.sock$/;
/** A socket's whole path must fit in 104 bytes on macOS. */
const LONGEST_FOLDER_BYTES = 80;
const ATTEMPTS = 4;

/** Null when a live process holds the folder. */
export async function lockFolder(folder: string): Promise<FolderLock | null> {
  if (process.platform === "win32") return lockByPipe(folder);
  // Two that arrive together both step back, so each tries again after a pause of its own.
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const lock = await withShortPath(folder, (shortPath) => lockBySocket(folder, shortPath));
    if (lock) return lock;
    await delay(randomInt(10, 120));
  }
  return null;
}

/** Announces itself first and looks for others second, so that two can never both win. */
async function lockBySocket(folder: string, shortPath: string): Promise<FolderLock | null> {
  const ownName = `lock-${randomBytes(4).toString("hex")}.sock`;
  const listener = await hold(path.join(shortPath, ownName));
  async function release(): Promise<void> {
    await listener.release();
    await rm(path.join(folder, ownName), { force: true });
  }
  for (const name of await readdir(folder)) {
    if (name === ownName || !SOCKET_NAME.test(name)) continue;
    if (await isHeld(path.join(shortPath, name))) {
      await release();
      return null;
    }
    await rm(path.join(folder, name), { force: true });
  }
  return { release };
}

async function lockByPipe(folder: string): Promise<FolderLock | null> {
  const name = createHash("sha256").update(folder.toLowerCase()).digest("hex");
  try {
    return await hold(`\\\\.\\pipe\\evenhand-${name}`);
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE") return null;
    throw error;
  }
}

async function hold(socketPath: string): Promise<FolderLock> {
  const server = net.createServer((socket) => socket.destroy()).unref();
  await once(server.listen({ path: socketPath, writableAll: true }), "listening");
  return { release: () => new Promise((resolve) => server.close(() => resolve())) };
}

async function isHeld(socketPath: string): Promise<boolean> {
  const socket = net.connect(socketPath);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return errorCode(error) !== "ECONNREFUSED" && errorCode(error) !== "ENOENT";
  } finally {
    socket.destroy();
  }
}

async function withShortPath<Result>(
  folder: string,
  work: (shortPath: string) => Promise<Result>,
): Promise<Result> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER_BYTES) return work(folder);
  const scratch = await mkdtemp("/tmp/evenhand-");
  try {
    await symlink(folder, path.join(scratch, "data"));
    return await work(path.join(scratch, "data"));
  } finally {
    await rm(scratch, { recursive: true });
  }
}
