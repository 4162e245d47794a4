// A classic script, so that the chosen colours are there from the first frame.
try {
  document.documentElement.style.colorScheme = localStorage.getItem('dashboard-scheme') ?? '';
} catch {
  // Without storage, the page follows the system.
}
