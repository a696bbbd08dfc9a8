'use strict';
// The page's data, and routes over it. Users' text enters the page only as text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const nodes = data.nodes.map(node => ({...node, links: [], from: []}));
nodes.forEach(node => {
  let place = 0;
  node.to = node.to.map(step => nodes[place += step]);
  node.to.forEach(other => other.from.push(node));
});
const linkCount = nodes.reduce((sum, node) => sum + node.degree, 0) / 2;
const hasRadio = data.megahertz !== undefined;
const gateways = nodes.filter(node => node.role === 'gateway');

// Of a dense network, only each node's strongest. Routes use all.
const links = data.links.map(([first, second, ways, drawn, metres, ...budget]) => {
  const link = {
    ends: [nodes[first], nodes[second]], used: [(ways & 1) > 0, (ways & 2) > 0], missing: ways === 0, drawn: drawn > 0, metres,
    losses: [budget[0], budget[2]], spares: [budget[1], budget[3]], diffraction: budget[4], ground: budget[5],
  };
  link.spare = hasRadio ? Math.min(...link.spares.filter((unused, way) => link.used[way] || link.missing)) : Infinity;
  if (!link.missing) {
    link.ends.forEach(end => end.links.push(link));
  }
  return link;
});

const linkName = link => link.ends.map(end => end.id).join(' and ');
const otherEnd = (link, node) => link.ends[link.ends[0] === node ? 1 : 0];

// A search by layers, along the arcs or against them. Maps each node found to the node from which it was.
function search(origins, along, failed) {
  const found = new Map(origins.filter(node => node !== failed).map(node => [node, null]));
  const all = nodes.length - (failed ? 1 : 0);
  for (const [node, before] of found) {
    if (found.size < all && (before === null || node.role !== 'client')) {
      for (const other of along ? node.to : node.from) {
        if (other !== failed && !found.has(other)) {
          found.set(other, node);
        }
      }
    }
  }
  return found;
}

// The nodes from one back to where the search began; null if it was not found.
function routeIn(found, node) {
  const route = [node];
  while (found.get(route.at(-1))) {
    route.push(found.get(route.at(-1)));
  }
  return found.has(node) ? route : null;
}

function joinedTo(origins, failed) {
  const back = search(origins, false, failed);
  return new Set([...search(origins, true, failed).keys()].filter(node => back.has(node)));
}

// The nodes that a failure leaves without the gateways, or apart from the largest part that remains.
function cutOffBy(failed) {
  const before = [...joinedTo(gateways.length ? gateways : [failed])].filter(node => node !== failed);
  let kept = gateways.length ? joinedTo(gateways, failed) : new Set();
  const tried = new Set();
  for (const node of gateways.length ? [] : before) {
    if (node.role !== 'client' && !tried.has(node)) {
      const part = joinedTo([node], failed);
      part.forEach(member => tried.add(member));
      kept = part.size > kept.size ? part : kept;
    }
  }
  return before.filter(node => !kept.has(node));
}

function element(tag, attributes, ...children) {
  const made = /^(svg|path|text)$/.test(tag) ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => (name === 'click' ? made.addEventListener(name, value) : made.setAttribute(name, value)));
  made.append(...children);
  return made;
}

const numberFormats = [0, 1, 2].map(digits => new Intl.NumberFormat('en', {maximumFractionDigits: digits}));
const figure = (value, digits = 1) => (value == null ? '' : numberFormats[digits].format(value).replace(/^-0$/, '0'));
const precise = value => String(Number(value.toPrecision(4)));
const count = (number, thing) => `${figure(number)} ${thing}${number === 1 ? '' : 's'}`;
const inMetres = hasRadio || data.space === 'earth';
const distance = metres => (!inMetres ? precise(metres) : metres < 1000 ? `${figure(metres, metres < 100 ? 1 : 0)} m` : `${figure(metres / 1000, 2)} km`);
const level = node => (hasRadio ? `${figure(node.dbm)} dBm` : data.planned ? `power ${precise(node.power)}` : 'full power');
const lacking = link => figure(-link.spare);
