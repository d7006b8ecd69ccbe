// Draws one explorer. curves, outlines and readouts are functions of the sliders' values.
const explore = (root, spec, curves, outlines, readouts) => {
  const svg = root.querySelector("svg");
  const inputs = [...root.querySelectorAll("input")];
  const SAMPLES = 240, DASHES = ["", "7 3", "2 3", "9 3 2 3"];
  const shown = (x) => (Number.isFinite(x) ? String(Number(x.toPrecision(4))) : "no value");
  const stroke = (i) => `fill="none" stroke="var(--c${i % 6})" stroke-width="2.2"
    stroke-dasharray="${i < spec.curves.length ? DASHES[i % 4] : ""}"`;
  const pairs = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => flat.slice(2 * i, 2 * i + 2));
  const finite = (point) => point.every(Number.isFinite);

  const ticks = ([low, high], most) => {
    const power = 10 ** Math.floor(Math.log10((high - low) / most));
    const step = power * [1, 2, 5, 10].find((m) => (high - low) / (m * power) <= most);
    const first = Math.ceil(low / step - 1e-9);
    return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
  };

  const draw = () => {
    const values = {};
    spec.sliders.forEach((slider, i) => {
      const text = `${inputs[i].value} ${slider.unit}`;
      values[slider.name] = inputs[i].valueAsNumber * slider.scale;
      inputs[i].previousElementSibling.textContent = text;
      inputs[i].setAttribute("aria-valuetext", text);
    });
    const results = readouts(values);
    root.querySelectorAll("output").forEach((output, i) => (output.textContent = shown(results[i])));

    const { name, low, high, marked } = spec.along;
    const samples = Array.from({ length: SAMPLES + 1 }, (_, i) =>
      pairs(curves({ ...values, [name]: low + ((high - low) * i) / SAMPLES })));
    const corners = pairs(outlines(values));
    const lines = [
      ...spec.curves.map((label, i) => ({ label, points: samples.map((sample) => sample[i]) })),
      ...spec.outlines.map((outline) => ({ ...outline, points: corners.splice(0, outline.size) })),
    ];

    const all = lines.flatMap((line) => line.points).filter(finite);
    const [xs, ys] = [all.map((p) => p[0]), all.map((p) => p[1])];
    const xRange = spec.x.range ?? [Math.min(...xs), Math.max(...xs)];
    const yRange = spec.y.range ?? [1.05 * Math.min(0, ...ys), 1.05 * Math.max(...ys) || 1];
    const width = svg.clientWidth || 600, height = 280, left = 58, right = width - 20, top = 10, bottom = height - 42;
    const X = (x) => (left + ((x - xRange[0]) / (xRange[1] - xRange[0])) * (right - left)).toFixed(1);
    const Y = (y) => (bottom - ((y - yRange[0]) / (yRange[1] - yRange[0])) * (bottom - top)).toFixed(1);
    const path = (points) => points
      .map((p, i) => (finite(p) ? `${i && finite(points[i - 1]) ? "L" : "M"}${X(p[0])} ${Y(p[1])}` : "")).join("");

    const drawn = lines.filter((line) => !line.filled);
    const marks = marked ? pairs(curves(values)) : [];
    svg.innerHTML = [
      ...ticks(xRange, width < 450 ? 6 : 8).map((x) => `<path class="grid" d="M${X(x)} ${top}V${bottom}"/>
        <text x="${X(x)}" y="${bottom + 16}">${shown(x)}</text>`),
      ...ticks(yRange, 6).map((y) => `<path class="grid" d="M${left} ${Y(y)}H${right}"/>
        <text class="end" x="${left - 5}" y="${Y(y)}" dy="4">${shown(y)}</text>`),
      `<text x="${(left + right) / 2}" y="${height - 6}">${spec.x.label}</text>`,
      `<text transform="translate(13 ${(top + bottom) / 2}) rotate(-90)">${spec.y.label}</text>`,
      // The inner element clips whatever leaves the axes.
      `<svg x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"
        viewBox="${left} ${top} ${right - left} ${bottom - top}">`,
      ...lines.filter((line) => line.filled).map((line) => `<path class="solid" d="${path(line.points)}Z"/>`),
      ...drawn.map((line, i) => `<path class="line" d="${path(line.points)}" ${stroke(i)}/>`),
      "</svg>",
      ...marks.map(([x, y], i) => (y >= yRange[0] && y <= yRange[1]
        ? `<circle cx="${X(x)}" cy="${Y(y)}" r="4.5" fill="var(--c${i % 6})"/>` : "")),
    ].join("");
    root.querySelector(".legend").innerHTML = drawn
      .map((line, i) => `<span><svg width="28" height="8"><path d="M0 4H28" ${stroke(i)}/></svg> ${line.label}</span>`)
      .join("");
  };

  root.addEventListener("input", draw);
  new ResizeObserver(draw).observe(svg);
  draw();
};
