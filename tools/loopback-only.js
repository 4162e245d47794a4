/** Turns away other computers: the dev server listens on every interface, whatever its hostname. */
export async function loopbackOnly(context, next) {
  if (/^(::1$|(::ffff:)?127\.)/.test(context.socket.remoteAddress)) await next();
  else context.status = 403;
}
