// Undoes bundle.squeeze, and loads plotly.js once for the whole page.

export function unsqueeze(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

export function loadPlotly(getSource) {
  window.parambbPlotly ??= getSource().then(
    (text) => {
      document.head.append(Object.assign(document.createElement("script"), { text }));
      return window.Plotly;
    },
    (error) => {
      window.parambbPlotly = null; // so that the next run tries again
      throw error;
    },
  );
  return window.parambbPlotly;
}
