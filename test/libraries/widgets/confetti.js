import confetti from 'canvas-confetti';

// With no worker. The canvas stays for as long as any of it is in the air.
const fire = confetti.create(null, { resize: true });
window.celebrate = () => void fire({ ticks: 5000, gravity: 0, particleCount: 5 });
