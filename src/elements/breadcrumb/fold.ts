/**
 * How many steps go under the button, counted from the second. The first and the last always stay,
 * and a step is not traded for a button that is as wide.
 */
export function countToFold(widths: number[], buttonWidth: number, room: number): number {
  const most = Math.max(0, widths.length - 2);
  const whole = widths.reduce((sum, width) => sum + width, 0);
  let [count, left] = [0, whole];
  while (count < most && left + (count ? buttonWidth : 0) > room) left -= widths[++count]!;
  return left + buttonWidth < whole ? count : 0;
}
