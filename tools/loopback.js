/**
 * The `hostname` that binds the dev server, or the test runner's, to loopback alone. They take
 * `localhost` and `127.0.0.1` to mean every interface, but pass any other spelling to the system.
 */
export const LOOPBACK = 'LOCALHOST';
