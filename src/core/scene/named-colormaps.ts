// The colour values are matplotlib's, which gathers them from: Stéfan van der Walt and Nathaniel Smith
// (viridis, inferno, magma, plasma; CC0), Jamie Nuñez and others (cividis), Anton Mikhailov (turbo; Apache 2.0), Bastian
// Bechtold (twilight), Cynthia Brewer (ColorBrewer; Apache 2.0), Kenneth Moreland (coolwarm),
// Dave Green (cubehelix), Fabio Crameri (berlin, managua, vanimo; MIT), Masataka Okabe and Kei Ito,
// Tableau, Yorick, gnuplot and MATLAB.
import { mix } from './color.js';
import type { Colormap } from './colormaps.js';
import type { Color } from './scene.js';

/** Maps by name, each as one run of hex digits. */
type PackedColormaps = Readonly<Record<string, string>>;

const CONTINUOUS: PackedColormaps = {
  inferno:
    '00000406051b150c38280b553e0967520e6d65156f781c6d8c236a9f2a63b2325ac43c4fd44842e25734ed6925f57d15fa9205fca90cfbc127f6d947f0ef74fcffa4',
  viridis:
    '44015448126548227347307e433e853e4c8a38588c32648e2d6f8e297a8e25858e21908d1e9b8a20a6852ab07f3bbb7550c46a69cd5b85d44aa3db37c2e023e1e316fde725',
  gray: '000000ffffff',
  berlin:
    '9eb0ff7facf05ea5dd4093c0307b9f26627e1d4a60153442111f28131113200b032f0f00421301581b06742d17914531ab5e4ec6776de2928dffadad',
  managua:
    'ffcf67eaae5cd59052c17449ab5c4192463b773339602940512d544c3d734e5593556fae5f89c369a6d775c5eb81e7ff',
  vanimo:
    'ffcdfdeaa7e1d584c6bf66ada84e958a3a7968295a451d3b2a15231c14171918111e24122b39163b521d4d6a245e822d709b3987b84fa1d974befda5',
  autumn: 'ff0000ffff00',
  OrRd: 'fff7ecfee8c8fdd49efdbb84fc8d59ef6548d7301fb300007f0000',
  BuGn: 'f7fcfde5f5f9ccece699d8c966c2a441ae76238b45006d2c00441b',
  RdBu: '67001fb2182bd6604df4a582fddbc7f7f7f7d1e5f092c5de4393c32166ac053061',
  Blues: 'f7fbffdeebf7c6dbef9ecae16baed64292c62171b508519c08306b',
  magma:
    '0000040908211c1246350f6c51117d691c818226829c2e80b6367ad04070e75063f5695bfc8760fea570fec387fde0a1fcfdbf',
  twilight:
    'e2d9e2d4d6dbb8c9cf9ab9c882a7c36f94c06480bd606ab75e53ae5d3ba05824894b15683a10492f13363d113b5415466e1b4f8726519b374fac4c50b96255c27a60c89274cdaa90d5c0b2ded2d2e2d9e2',
  twilight_shifted:
    '3014373e104f521a775c31985e4eac5f69b76583bd749ac18db0c5aec4ccd1d5dae3dbe4dccfccd1b7a4ca9c7fc47f64b96355aa49509531507b20505c174a40113d2f1436',
  turbo:
    '30123b3d348b4454c54773ed4590ff33adf91fc9de16dfc027efa34efa7c7dff56a4fd3bc1f333dde136f2cb3bfdb237fe9229f86e1aea4e0dd83606bf2102a011017a0403',
  BrBG: '5430058c510abf812ddfc27df6e8c3f5f5f5c7eae580cdc135978f01665e003c30',
  BuPu: 'f7fcfde0ecf4bfd3e69ebcda8c96c68c6bb188419d810f7c4d004b',
  CMRmap: '0000002626804d26bf993380ff4026e57f00e5bf1ae5e57fffffff',
  GnBu: 'f7fcf0e0f3dbccebc5a8ddb57bccc44eb3d32b8cbe0868ac084081',
  Greens: 'f7fcf5e5f5e0c7e9c0a1d99b74c47641ab5d238b45006d2c00441b',
  Greys: 'fffffff0f0f0d9d9d9bdbdbd969696737373525252252525000000',
  Oranges: 'fff5ebfee6cefdd0a2fdae6bfd8d3cf16913d94801a636037f2704',
  PRGn: '40004b762a839970abc2a5cfe7d4e8f7f7f7d9f0d3a6dba05aae611b783700441b',
  PiYG: '8e0152c51b7dde77aef1b6dafde0eff7f7f7e6f5d0b8e1867fbc414d9221276419',
  PuBu: 'fff7fbece7f2d0d1e6a6bddb74a9cf3690c00570b0045a8d023858',
  PuBuGn: 'fff7fbece2f0d0d1e6a6bddb67a9cf3690c002818a016c59014636',
  PuOr: '7f3b08b35806e08214fdb863fee0b6f7f7f7d8daebb2abd28073ac5427882d004b',
  PuRd: 'f7f4f9e7e1efd4b9dac994c7df65b0e7298ace125698004367001f',
  Purples: 'fcfbfdefedf5dadaebbcbddc9e9ac8807dba6a51a354278f3f007d',
  RdGy: '67001fb2182bd6604df4a582fddbc7ffffffe0e0e0bababa8787874d4d4d1a1a1a',
  RdPu: 'fff7f3fde0ddfcc5c0fa9fb5f768a1dd3497ae017e7a017749006a',
  RdYlBu: 'a50026d73027f46d43fdae61fee090ffffbfe0f3f8abd9e974add14575b4313695',
  RdYlGn: 'a50026d73027f46d43fdae61fee08bffffbfd9ef8ba6d96a66bd631a9850006837',
  Reds: 'fff5f0fee0d2fcbba1fc9272fb6a4aef3b2ccb181da50f1567000d',
  Spectral:
    '9e0142d53e4ff46d43fdae61fee08bffffbfe6f598abdda466c2a53288bd5e4fa2',
  Wistia: 'e4ff7affe81affbd00ffa000fc7f00',
  YlGn: 'ffffe5f7fcb9d9f0a3addd8e78c67941ab5d238443006837004529',
  YlGnBu: 'ffffd9edf8b1c7e9b47fcdbb41b6c41d91c0225ea8253494081d58',
  YlOrBr: 'ffffe5fff7bcfee391fec44ffe9929ec7014cc4c02993404662506',
  YlOrRd: 'ffffccffeda0fed976feb24cfd8d3cfc4e2ae31a1cbd0026800026',
  afmhot: '000000800000ff7f00ffff7fffffff',
  binary: 'ffffff000000',
  brg: '0000ffff000000ff00',
  bwr: '0000ffffffffff0000',
  cool: '00ffffff00ff',
  cubehelix:
    '0000001409191b1836192e4a144750185f472a70394b792e767b32a17948c2796ed3809cd48fc7cca6e5c2c0f3c1d9f3cdebefe5f7f0ffffff',
  gist_gray: '000000ffffff',
  gist_yarg: 'ffffff000000',
  nipy_spectral:
    '0000007700888800990000aa0000dd0077dd0099dd00aaaa00aa8800990000bb0000dd0000ff00bbff00eeee00ffcc00ff9900ff0000dd0000cc0000cccccc',
  ocean: '008000000055007faaffffff',
  rainbow:
    '8000ff5542fd2a80f700b5ec2adedd55f8cb7fffb5aaf89bd4de80ffb562ff8042ff4221ff0000',
  seismic: '00004c0000ffffffffff0000800000',
  spring: 'ff00ffffff00',
  summer: '008066ffff66',
  winter: '0000ff00ff80',
};

/** Maps with sharp turns. Each stop is its place, from 00 to ff, and then its colour. */
const UNEVEN: PackedColormaps = {
  plasma:
    '000d088709240691265601a43b7701a8498b0aa563ad27938ad5536fb6f48849d3fdb130e9fbd324fcf1f426fff0f921',
  cividis:
    '0000224e14003070170132711d14367029293f6e494c556c777575758a868379b5b0a571d8d5c25eefefd748fcfee434fffee838',
  bone: '0000000062565776c1aac9c9ffffffff',
  coolwarm:
    '003b4cc01a5a78e4337b9ff94a9bbcff62bbd1f87ad7dce383e0dbd899f2cbb7aff7b194c5f29072dfde614df3c53334f8be242effb40426',
  copper: '00000000cfffa267ffffc77f',
  flag: '00ff000001ff603502ffb37e03ffeac604ffffff05cdeeff0685b9ff073c69ff080009ff090000d00b00003f0c0000000d2c00000fbc000010fc000011ff4f2912ffa57013ffe2b914fffefa15d9f4ff1693c6ff17497aff18081cff190000dd1b00004d1c00000b1d1f00001e6500001faf000020f1000021ff3d1c22ff966223ffd9ab24fffbee25e6f9ff26a1d1ff27578aff28132fff290000e92a0000a42b00005b2c0000162d1300002e5700002fa1000030e6000031ff2a1132ff865433ffce9d34fff8e335f1fcff36afdbff37659aff381f41ff390000f43a0000b23c0000223d0800003e4900003f93000040d9000041ff180542ff764643ffc38f44fff3d645fcfeff46bce4ff4773a8ff482c53ff490000ff4a0000c04c00002f4d0000004e3c000050cd000051ff050052ff653953ffb68154ffecca55ffffff56caecff5781b6ff583965ff590005ff5a0000cd5c00003c5d0000005e2f000060c0000061ff000062ff532c63ffa87364ffe4bc65fffefc66d6f3ff678fc3ff684676ff690518ff6a0000d96b0000936c0000496d0000086e22000070b2000071f4000072ff411f73ff9a6574ffdbaf75fffcf176e3f8ff779dceff785486ff79112aff7a0000e67b0000a17c0000577d0000137e1600007f5b000080a4000081e9000082ff2f1383ff8a5784ffd1a185fff9e686eefbff87abd9ff886296ff891c3dff8a0000f18b0000af8c0000658d00001f8e0b00008f4d000091dd000092ff1c0893ff7a4994ffc69395fff4d996fafeff97b9e2ff9870a5ff99294fff9a0000fc9b0000bc9d00002c9e0000009f3f0000a1d00000a2ff0900a3ff693ca4ffb985a5ffeecda6ffffffa7c6eaffa87eb3ffa93560ffaa0000ffab0000caad000039ae000000af320000b1c30000b2ff0000b3ff582fb4ffac77b5ffe6c0b6ffffffb7d3f1ffb88cc0ffb94372ffba0313ffbb0000d6bd000046be000005bf260000c06c0000c1b60000c2f70000c3ff4622c4ff9d69c5ffdeb2c6fffdf4c7e0f7ffc89acbffc95082ffca0e26ffcb0000e3cc00009dcd000054ce000011cf190000d05e0000d1a80000d2ec0000d3ff3316d4ff8e5bd5ffd4a4d6fffae9d7ecfbffd8a8d6ffd95e92ffda1938ffdb0000eedc0000abdd000062de00001cdf0e0000e0500000e19a0000e2e00000e3ff210be4ff7e4de5ffc996e6fff5dde7f7fdffe8b6e0ffe96ca1ffea264affeb0000faec0000b9ee000029ef030000f0430000f2d30000f3ff0e00f4ff6d3ff5ffbc88f6ffefd0f7fffffff8c3e8fff97aaffffa325cfffb0000fffc0000c6fe000035ff000000',
  gist_earth:
    '000000000101002b020100390705006e08050274251943793a276a7d4830808076479a478e7ca753b2b7b75ec8c0a465d1caa87bdfd9b59deae6c7bcf7f4e4e3fffdfbfb',
  gist_heat: '0000000080c00100abff5700bfff7f00ffffffff',
  gist_ncar:
    '000000800d005f061b0000ee1c000eff2800b8ff2a00c6ff3400f2ff3700ffeb4300fa9d4f00fe1f510dff0b5213fb005e60ce005f66d1006a7cf5006c80fc086e89ff1079bbff3c85f1ff0c88fff80095ffd801a1ffba0eafff4701bcff0a00beff0023caff00f8ccf107ffd7a62dffd89f33fee5eb80eefffef8fe',
  gist_rainbow:
    '00ff002907ff000308ff020037feff006600ff009500fffd9700f6ffc40002ffc81400fff3fe00ffffff00bf',
  gist_stern:
    '000000000eff0e1c3f0b3f7e404040807f7f7ffe818181f9bbbbbb02bcbcbc02ffffffff',
  gnuplot:
    '0000000001100006042000190b350044174d0089225d01be2b6901de337202f33c7c03fe458505fd4d8c07f256940ada609c0eb36ca613767db31e107fb4200381b521009cc73a00b9d96100d3e89000eef6cf00ffffff00',
  gnuplot2: '00000000400100ff6b8700ff91fe4cb3eafffe01ebffff05ffffffff',
  hot: '000b00005dff0000befffe00ffffffff',
  hsv: '00ff000029fef1002cf8fd002eeeff005508ff005900ff108100fffc8200fcffaa0010ffae0800ffd6f400ffd9fc00f5dcff00e7ffff0018',
  jet: '000000801c0000ff200000ff5700dcfe5a02e8f46016ffe1a3eeff09a6f8f500a9ffea00e3ff1300e8e80000ff800000',
  pink: '001e000004321a1a0c4b2d2d1a694242308d5a5a55b978785fc2817f81d1ad94b4e5e0afc0e9e9b6e6f7f7e5ffffffff',
  prism:
    '00ff000001ff000002ff210004ff820005ffb00006ffd80007fff70008e3ff000a81ff000b53fe000c2be2000d0bbd390e00917d0f0061b9100030e9110001ff121a00ff133e00ff146a00fe159a00d716cb00a317fa006318ff001d19ff00001aff0e001dff9e001effc9001fffec0020f5ff002365ff00243aef002517cd1d2600a363270074a2280043d7290013fe2a0d00ff2b2e00ff2c5700ff2d8600e92eb700b92fe7007e30ff003a31ff000032ff000033ff2a0035ff8c0036ffb90037ffdf0038fffc0039d9ff003b78ff003c4bf9003d24dc003e06b5473f00878a400057c4410026f0420300ff432000ff444600ff457300f846a300ce47d4009748ff005649ff000f4aff00004bff17004dff79004effa7004fffd00050fff10051ecff00545cff005532e9005611c52b57009a7058006bae590039e05a000aff5b1300ff5c3600ff5d6000ff5e8f00e15fc100af60f0007161ff002c62ff000063ff050066ff950067ffc10068ffe50069ffff006c6fff006d42f4006e1dd50e6f01ac5570007e9671004dcd72001df7730800ff742700ff754e00ff767c00f177ad00c478dd008b79ff00487aff00017bff00007cff21007eff82007fffb00080ffd70081fff70082e3ff008482ff008554fe00862be300870bbd398800917d890061b98a0030e88b0001ff8c1900ff8d3e00ff8e6900fe8f9900d890ca00a391f9006492ff001e93ff000094ff0e0097ff9e0098ffc80099ffeb009af6ff009d66ff009e3bef009f17cd1ca000a462a10075a2a20044d7a30014fea40d00ffa52e00ffa65700ffa78600e9a8b700baa9e7007eaaff003aabff0000acff0000adff2a00afff8b00b0ffb800b1ffde00b2fffb00b3daff00b578ff00b64bfa00b724dc00b806b546b9008889ba0057c3bb0027f0bc0300ffbd2000ffbe4600ffbf7200f8c0a300cfc1d40097c2ff0056c3ff0010c4ff0000c5ff1700c8ffa700c9ffd000cafff100cbedff00ce5dff00cf33e900d011c62ad1009b6fd2006badd3003ae0d4000bffd51300ffd63500ffd76000ffd88f00e1d9c000afdaf00071dbff002cdcff0000ddff0500e0ff9400e1ffc000e2ffe500e3ffff00e66fff00e743f500e81dd50de901ad54ea007f95eb004ecdec001df7ed0800ffee2600ffef4e00fff07c00f1f1ac00c5f2dd008bf3ff0049f4ff0001f5ff0000f6ff2000f8ff8200f9ffaf00faffd700fbfff600fce4ff00fe82ff00ff54ff00',
  terrain: '00333399260098fe29009eef4001cc667ffdff9981fcfb97bf805c54ffffffff',
};

const QUALITATIVE: PackedColormaps = {
  Pastel1: 'fbb4aeb3cde3ccebc5decbe4fed9a6ffffcce5d8bdfddaecf2f2f2',
  Pastel2: 'b3e2cdfdcdaccbd5e8f4cae4e6f5c9fff2aef1e2cccccccc',
  Paired:
    'a6cee31f78b4b2df8a33a02cfb9a99e31a1cfdbf6fff7f00cab2d66a3d9affff99b15928',
  Accent: '7fc97fbeaed4fdc086ffff99386cb0f0027fbf5b17666666',
  Dark2: '1b9e77d95f027570b3e7298a66a61ee6ab02a6761d666666',
  Set1: 'e41a1c377eb84daf4a984ea3ff7f00ffff33a65628f781bf999999',
  Set2: '66c2a5fc8d628da0cbe78ac3a6d854ffd92fe5c494b3b3b3',
  Set3: '8dd3c7ffffb3bebadafb807280b1d3fdb462b3de69fccde5d9d9d9bc80bdccebc5ffed6f',
  okabe_ito: '000000e69f0056b4e9009e73f0e4420072b2d55e00cc79a7',
  tab10: '1f77b4ff7f0e2ca02cd627289467bd8c564be377c27f7f7fbcbd2217becf',
  tab20:
    '1f77b4aec7e8ff7f0effbb782ca02c98df8ad62728ff98969467bdc5b0d58c564bc49c94e377c2f7b6d27f7f7fc7c7c7bcbd22dbdb8d17becf9edae5',
  tab20b:
    '393b795254a36b6ecf9c9ede6379398ca252b5cf6bcedb9c8c6d31bd9e39e7ba52e7cb94843c39ad494ad6616be7969c7b4173a55194ce6dbdde9ed6',
  tab20c:
    '3182bd6baed69ecae1c6dbefe6550dfd8d3cfdae6bfdd0a231a35474c476a1d99bc7e9c0756bb19e9ac8bcbddcdadaeb636363969696bdbdbdd9d9d9',
};

export const colormapNames: readonly string[] = Object.keys({
  ...CONTINUOUS,
  ...UNEVEN,
  ...QUALITATIVE,
});

/** Any of matplotlib's maps. */
export function namedColormap(name: string): Colormap | undefined {
  return (
    findColormap(name, CONTINUOUS, false) ??
    findColormap(name, UNEVEN, false, unpackUneven) ??
    findColormap(name, QUALITATIVE, true)
  );
}

function unpackUneven(packed: string): Color[] {
  const colors: Color[] = [];
  for (const [, place, digits] of packed.matchAll(/(..)(.{6})/g)) {
    const to = `#${digits}`;
    const from = colors.at(-1) ?? to;
    const steps = parseInt(place, 16) + 1 - colors.length;
    for (let step = 1; step <= steps; step++) {
      colors.push(mix(from, to, step / steps));
    }
  }
  return colors;
}

/** Takes the name in any case, "grey" for "gray", and `_r` for the reverse. */
function findColormap(
  name: string,
  maps: PackedColormaps,
  qualitative: boolean,
  unpack = unpackColors,
): Colormap | undefined {
  const wanted = plainName(name);
  for (const [key, packed] of Object.entries(maps)) {
    const isReversed = wanted === `${plainName(key)}_r`;
    if (!isReversed && wanted !== plainName(key)) continue;
    const colors = unpack(packed);
    return { colors: isReversed ? colors.reverse() : colors, qualitative };
  }
  return undefined;
}

function plainName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace('grey', 'gray')
    .replace('yerg', 'yarg');
}

function unpackColors(packed: string): Color[] {
  return Array.from(packed.matchAll(/.{6}/g), ([digits]) => `#${digits}`);
}
