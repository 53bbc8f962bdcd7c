// Calls to the HTTP service. Each fails with the service's own message.

async function call(path, options) {
  const reply = await fetch(`v1/${path}`, options).catch(() => {
    throw new Error("The service does not answer. Is 'tts-prosody serve' still running?");
  });
  if (!reply.ok) throw new Error((await reply.json().catch(() => null))?.error?.message ?? reply.statusText);
  return reply;
}

export const get = async (path) => (await call(path)).json();

export const post = (path, body) => call(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

export function upload(path, audio, fields) {
  const body = new FormData();
  body.append("audio", audio, "recording");
  for (const [name, value] of Object.entries(fields)) {
    if (value) body.append(name, typeof value === "object" ? JSON.stringify(value) : value);
  }
  return call(path, { method: "POST", body });
}

/** Null where the browser cannot decode what the service can. */
export async function samplesOf(blob) {
  try {
    const sound = await new OfflineAudioContext(1, 1, 16000).decodeAudioData(await blob.arrayBuffer());
    const channels = Array.from({ length: sound.numberOfChannels }, (_, n) => sound.getChannelData(n));
    const energy = (data) => data.reduce((sum, value) => sum + value * value, 0);
    return { data: channels.sort((a, b) => energy(b) - energy(a))[0], rate: sound.sampleRate };
  } catch {
    return null;
  }
}
