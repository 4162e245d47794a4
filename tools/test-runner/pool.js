/** One launcher out of several. Focus belongs to one page of a browser, so each file gets a whole one. */
export function poolOf(launchers) {
  const free = [...launchers];
  const busy = new Map();
  const launcherOf = (session) => busy.get(session);
  return {
    name: launchers[0].name,
    type: launchers[0].type,
    concurrency: launchers.length,
    initialize: (...settings) => Promise.all(launchers.map((each) => each.initialize(...settings))),
    startSession(session, url) {
      busy.set(session, free.pop());
      return launcherOf(session).startSession(session, url);
    },
    async stopSession(session) {
      const launcher = launcherOf(session);
      const result = await launcher.stopSession(session);
      busy.delete(session);
      free.push(launcher);
      return result;
    },
    startDebugSession: (session, url) => launchers[0].startDebugSession(session, url),
    isActive: (session) => busy.has(session),
    getBrowserUrl: (session) => launcherOf(session).getBrowserUrl(session),
    getPage: (session) => launcherOf(session).getPage(session),
    stop: () => Promise.all(launchers.map((each) => each.stop())),
  };
}
