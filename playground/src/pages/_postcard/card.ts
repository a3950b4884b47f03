const message = document.querySelector('#message')!;
const messages = ['Tide out. Boots full.', 'Saw a seal, or possibly a buoy.', message.textContent];
let count = 0;

document.querySelector('button')!.addEventListener('click', () => {
  message.textContent = messages[count++ % messages.length];
});
