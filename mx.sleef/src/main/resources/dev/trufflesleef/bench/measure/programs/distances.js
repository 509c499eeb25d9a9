// The length of a route over the globe, by the haversine formula. A step is one leg.
const radians = (degrees) => degrees * Math.PI / 180;

function distance(lat1, lon1, lat2, lon2) {
  const a = Math.pow(Math.sin(radians(lat2 - lat1) / 2), 2)
    + Math.cos(radians(lat1)) * Math.cos(radians(lat2)) * Math.pow(Math.sin(radians(lon2 - lon1) / 2), 2);
  return 6371 * 2 * Math.atan2(Math.sqrt(a), Math.sqrt(1 - a));
}

/* exported main */
function main(steps) {
  let total = 0;
  let lat = 48.85;
  let lon = 2.35;
  for (let i = 0; i < steps; i++) {
    const nextLat = (i * 7919 % 16001) / 100 - 80;
    const nextLon = (i * 10477 % 36007) / 100 - 180;
    total += distance(lat, lon, nextLat, nextLon);
    lat = nextLat;
    lon = nextLon;
  }
  return total;
}
