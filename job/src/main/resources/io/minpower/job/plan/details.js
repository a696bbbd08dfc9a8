'use strict';
// What the panel says of a link or a node. Choosing is the map's.
const nodeButton = node => element('button', {click: () => chooseNode(node, true)}, node.id);
const listed = (items, separator) => items.flatMap((item, place) => (place ? [separator, item] : [item]));
const paragraph = (...children) => element('p', {}, ...children);
const alarm = (title, words) => element('p', {class: 'bad'}, element('b', {}, title), words);

function some(items, total, button, most = 40) {
  const shown = items.slice(0, most).map(button);
  return [...listed(shown, ', '), total > shown.length ? ` and ${figure(total - shown.length)} more.` : '.'];
}

function budget(link) {
  const gain = node => (data.measured ? 0 : node.gain);
  const rows = [
    ['Level, dBm', from => from.dbm],
    ['Sending antenna, dBi', from => from.gain, !data.measured],
    [data.measured ? 'Measured loss, dB' : 'Loss by distance, dB', (from, to, way) => link.losses[way] && (link.diffraction ?? 0) - link.losses[way]],
    ['Loss by the ground, dB', () => -link.diffraction, link.diffraction !== undefined],
    ['Receiving antenna, dBi', (from, to) => to.gain, !data.measured],
    ['Signal, dBm', (from, to, way) => (link.losses[way] === null ? null : from.dbm + gain(from) + gain(to) - link.losses[way])],
    ['Sensitivity, dBm', (from, to) => to.sensitivity],
    ['Margin, dB', () => data.margin],
    ['To spare, dB', (from, to, way) => link.spares[way]],
  ];
  const cell = (value, last) => element('td', {class: last && !(value >= 0) ? 'number bad' : 'number'}, figure(value));
  return element('table', {id: 'budget'},
      element('thead', {}, element('tr', {}, element('th', {}), ...link.ends.map(from => element('th', {class: 'number'}, 'From', element('br', {}), from.id)))),
      element('tbody', {}, ...rows.filter(row => row[2] ?? true).map(row => element('tr', {}, element('th', {}, row[0]),
          ...link.ends.map((from, way) => cell(row[1](from, otherEnd(link, from), way), row === rows.at(-1)))))));
}

// The ground bulges as on an Earth of 4/3 its radius, so the line of sight is straight.
function profile(link) {
  const [width, height, left, bottom] = [340, 170, 52, 18];
  const steps = link.ground.length - 1;
  const along = (count, value) => Array.from({length: count + 1}, (unused, step) => [step / count, value(step / count, step)]);
  const product = part => part * (1 - part) * link.metres ** 2;
  const ground = along(steps, (part, step) => (link.ground[step] === null ? null : link.ground[step] + product(part) / (2 * 8494667)))
      .filter(point => point[1] !== null);
  const tops = [ground[0][1] + link.ends[0].height, ground.at(-1)[1] + link.ends[1].height];
  const zone = side => along(40, part => tops[0] + part * (tops[1] - tops[0]) + side * Math.sqrt(299.8 / data.megahertz * product(part) / (link.metres || 1)));
  const all = [...ground, ...zone(1), ...zone(-1)].map(point => point[1]);
  const high = Math.max(...all);
  const low = Math.min(...all);
  const x = part => left + part * (width - left - 4);
  const y = metres => 8 + (high - metres) / (1.08 * (high - low) || 1) * (height - bottom - 8);
  const line = points => `M${points.map(([part, metres]) => `${x(part).toFixed(1)} ${y(metres).toFixed(1)}`).join('L')}`;
  const text = (across, down, anchor, words) => element('text', {x: across, y: down, 'text-anchor': anchor}, words);
  return element('figure', {id: 'profile'},
      element('svg', {viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'The profile of the link'},
          element('path', {class: 'ground', d: `${line(ground)}V${height - bottom}H${left}Z`, fill: '#d8cdb4', stroke: '#8a7a55'}),
          element('path', {class: 'zone', d: `${line([...zone(1), ...zone(-1).reverse()])}Z`, fill: '#1c64b4', opacity: 0.2}),
          element('path', {class: 'sight', d: line([ground[0], [0, tops[0]], [1, tops[1]], ground.at(-1)]), fill: 'none', stroke: '#1c2430'}),
          ...[low, (low + high) / 2, high].map(metres => text(left - 4, y(metres) + 4, 'end', `${figure(metres, 0)} m`)),
          text(left, height - 4, 'start', link.ends[0].id), text(width - 4, height - 4, 'end', link.ends[1].id)),
      element('figcaption', {}, 'The ground, the line of sight and, in blue, the first Fresnel zone. Ground within that zone costs dB.'));
}

// A mast wins back no more than the ground costs.
const advice = link => (link.diffraction >= 0.05
  ? `A higher mast (the ground costs ${figure(link.diffraction)} dB), a better antenna, or a relay between them`
  : 'A better antenna, or a relay between them');

function linkDetails(link) {
  const use = link.missing ? `It lacks ${lacking(link)} dB to work both ways.`
    : link.used.every(Boolean) ? 'It works both ways.' : `It works only from ${link.ends[link.used[0] ? 0 : 1].id}.`;
  return [
    element('h3', {}, 'Link of ', ...listed(link.ends.map(nodeButton), ' and ')),
    paragraph(link.metres === null ? use : `${distance(link.metres)} long. ${use}`),
    link.missing ? paragraph(element('b', {}, 'What would help: '), `${advice(link)}.`) : '',
    hasRadio ? budget(link) : paragraph(link.ends.map(end => `${end.id} has ${level(end)}.`).join(' ')),
    link.ground ? profile(link) : data.relief ? element('p', {class: 'hint'}, 'Among so many links, only those that are always drawn have a profile.') : '',
  ];
}

// Each with its title, and its nodes in the order of travel.
function routesOf(node) {
  const far = [...search([node], true).keys()].at(-1);
  const goals = gateways.length ? gateways : [far];
  const there = routeIn(search(goals, false), node);
  if (there === null || there.length === 1) {
    return [];
  }
  const back = routeIn(search(goals, true), node);
  const routes = [[gateways.length ? 'To a gateway' : 'To the farthest node', there]];
  if (back && back.some((step, place) => step !== there[place])) {
    routes.push(['Back', back.reverse()]);
  }
  if (there[1] !== far || gateways.length) {
    routes.push([`If ${there[1].id} fails`, routeIn(search(goals, false, there[1]), node)]);
  }
  return routes;
}

function nodeDetails(node, routes, cutOff) {
  const apart = node.island > 0 && !data.perIsland;
  const facts = [node.role[0].toUpperCase() + node.role.slice(1), level(node), hasRadio && !data.measured && `antenna ${figure(node.gain)} dBi`,
    node.height !== undefined && `${figure(node.height)} m above the ground`, !data.planned && `island ${node.island + 1}`];
  const own = node.links.toSorted((a, b) => b.spare - a.spare);
  const linkButton = link => element('button', {click: () => chooseLink(link)}, otherEnd(link, node).id + (hasRadio ? ` (${figure(link.spare)})` : ''));
  return [
    element('h3', {}, node.id),
    paragraph(`${facts.filter(Boolean).join(', ')}.`),
    apart ? alarm('Cut off: ', `even at full power it has no route to ${gateways.length ? 'a gateway' : 'the largest island'} and back.`) : '',
    node.tooManyHops ? alarm(`Over the hop limit of ${data.maxHops}: `,
        `even at full power it needs ${count(node.tooManyHops, 'hop')} to or from ${gateways.length ? 'a gateway' : 'some other node'}.`) : '',
    ...routes.map(([title, route]) => element('p', {class: 'route'}, element('b', {}, `${title}: `),
        ...(route ? [`${count(route.length - 1, 'hop')}, by `, ...listed(route.slice(1).map(nodeButton), ' \u2192 '), '.'] : ['no route.']))),
    apart && !cutOff.length ? '' : element('p', {id: 'failure', class: cutOff.length ? 'bad' : ''}, element('b', {}, 'Its failure '),
        ...(cutOff.length ? [`cuts off ${count(cutOff.length, 'node')}: `, ...some(cutOff, cutOff.length, nodeButton)] : ['cuts off no other node.'])),
    own.length ? paragraph(element('b', {}, count(node.degree, 'link')), hasRadio ? ', with their spare dB: ' : ': ', ...some(own, node.degree, linkButton)) : paragraph('It has no link.'),
  ];
}
