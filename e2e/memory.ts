/** Talks to a worker through the page's session, as Playwright has none for workers. */
async function sessionOfWorker(session, targetId) {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let lastId = 0;
  const send = (method) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      const onMessage = (event) => {
        const reply = JSON.parse(event.message);
        if (event.sessionId !== sessionId || reply.id !== id) return;
        session.off('Target.receivedMessageFromTarget', onMessage);
        resolve(reply.result);
      };
      session.on('Target.receivedMessageFromTarget', onMessage);
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  return { send };
}

/** What the page and its workers hold after garbage collection: objects, and the contents of typed arrays. */
export async function megabytesInUse(page) {
  const session = await page.context().newCDPSession(page);
  // Comlink lets go of a worker only after one collection has taken its proxy.
  for (let round = 0; round < 4; round++) {
    await session.send('HeapProfiler.collectGarbage');
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  }
  const { targetInfo: own } = await session.send('Target.getTargetInfo');
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(
    ({ type, browserContextId }) => type === 'worker' && browserContextId === own.browserContextId,
  );
  let bytes = 0;
  for (const each of [
    session,
    ...(await Promise.all(workers.map(({ targetId }) => sessionOfWorker(session, targetId)))),
  ]) {
    await each.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await each.send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await session.detach();
  return bytes / 2 ** 20;
}
