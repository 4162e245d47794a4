import Swal from 'sweetalert2';

document.getElementById('opener').addEventListener('click', async () => {
  const { isConfirmed } = await Swal.fire({ title: 'Your name?', input: 'text' });
  if (isConfirmed) window.choose();
});
