/** Unpacking is fed in pieces, so that a small file that unpacks to gigabytes is caught early. */
const BYTES_PER_PIECE = 16_384;

export async function compress(
  parts: readonly Uint8Array[],
  format: CompressionFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const packed = new Blob(parts as Uint8Array<ArrayBuffer>[]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

export async function decompress(
  packed: Uint8Array,
  format: CompressionFormat,
  maxBytes: number,
): Promise<Uint8Array | 'too large' | 'damaged'> {
  const reader = piecesOf(packed).pipeThrough(new DecompressionStream(format)).getReader();
  const chunks: BlobPart[] = [];
  try {
    for (let size = 0; size <= maxBytes;) {
      const { done, value } = await reader.read();
      if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
      chunks.push(value);
      size += value.length;
    }
    await reader.cancel();
    return 'too large';
  } catch {
    return 'damaged';
  }
}

function piecesOf(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(Uint8Array.from(bytes.subarray(offset, (offset += BYTES_PER_PIECE))));
    },
  });
}
