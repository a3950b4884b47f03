import { isUtf8 } from 'node:buffer';
import { Problem } from '../errors/problem.ts';
import type { Bundler } from '../host.ts';
import { dataUrl } from '../markup/urls.ts';
import { shouldInline } from '../options/resolve.ts';
import type { Project } from '../project.ts';
import type { Role } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { mimeType } from '../utils/file-types.ts';
import { basename, extension } from '../utils/paths.ts';
import { type ImageQuery, parseImageQuery } from './image-query.ts';
import type { ImageTransformer } from './images.ts';
import { jsonSizesWarning, missingSharpWarning, translateSizes } from './loader-sizes.ts';
import type { ParsedUrl } from './parse-url.ts';
import { resolvePluginUrl } from './plugin-asset.ts';
import type { AssetUsage, ResolveRequest } from './request.ts';
import { parseSvg, type SvgElement } from './svg.ts';
import type { ResolvedUrl, Target } from './target.ts';

export interface AssetContext {
  project: Project;
  images: ImageTransformer;
  bundler: Bundler;
}

/** A reference to a file that is neither a style sheet nor a script. */
export interface AssetReference {
  file: string;
  parsedUrl: ParsedUrl;
  usage: AssetUsage & Pick<ResolveRequest, 'url' | 'referrer' | 'warn'>;
  computation: Computation;
}

const INLINABLE_ROLES = new Set<Role>(['asset', 'document', 'icon', 'any']);

/** The data URL of a file. */
export function fileToDataUrl(
  { graph, files }: Project,
  parent: Computation,
  file: string,
): string {
  return graph.memo(parent, `data-url:${file}`, (computation) => {
    const bytes = files.bytes(computation, file);
    const isText = extension(file) === '.svg' && isUtf8(bytes);
    const content = isText ? bytes.toString() : bytes;
    return dataUrl(mimeType(file), content);
  });
}

/**
 * Whether the options make an asset a data URL. `outputFile` is the file that would be inlined,
 * which for a resized image is not `file` itself.
 */
export function shouldInlineAsset(
  { options, host, files }: Project,
  computation: Computation,
  file: string,
  outputFile = file,
): boolean {
  const getSize = (): number => files.size(computation, outputFile);
  const rule = options.inline.assets;
  if (rule !== undefined) return shouldInline(rule, [file], getSize);
  return host.inlinesAsset?.(file, getSize()) ?? false;
}

function isSizeLimit({ options }: Project): boolean {
  const rule = options.inline.assets;
  return rule === undefined || typeof rule === 'number';
}

function isBitmap(file: string): boolean {
  return mimeType(file).startsWith('image/') && extension(file) !== '.svg';
}

/**
 * Browsers refuse a data URL as a sprite or a link's target, and crawlers as a social image. As a
 * document, one has an origin of its own, so the page's scripts cannot reach into it.
 */
function allowsDataUrl(project: Project, { file, usage, parsedUrl }: AssetReference): boolean {
  const role = usage.role === 'document' && isBitmap(file) ? 'asset' : usage.role;
  if (isSizeLimit(project)) return role === 'asset' && !parsedUrl.hash;
  return INLINABLE_ROLES.has(role);
}

function shouldBeDataUrl(project: Project, asset: AssetReference, outputFile: string): boolean {
  const { inline } = asset.parsedUrl;
  if (inline !== undefined) return inline;
  if (project.host.isDevServer) return false;
  if (!allowsDataUrl(project, asset)) return false;
  return shouldInlineAsset(project, asset.computation, asset.file, outputFile);
}

/** Whether the user has asked for this very file as a data URL, which no plugin may overrule. */
function mustBeDataUrl(project: Project, asset: AssetReference): boolean {
  const { query, inline } = asset.parsedUrl;
  // A query may ask a plugin for another picture.
  if (query) return false;
  if (inline === undefined && isSizeLimit(project)) return false;
  return shouldBeDataUrl(project, asset, asset.file);
}

function assertCanEmbed({ file, usage }: AssetReference): void {
  const hint = 'Use "?inline" for a data URL.';
  if (extension(file) !== '.svg') {
    throw new Problem(`Only an SVG can be embedded, and ${basename(file)} is not one.`, { hint });
  }
  if (!usage.canEmbed && usage.role !== 'sprite') {
    throw new Problem('"?embed" works only in the src of an <img>.', { hint });
  }
}

function isInlinedSprite({ options, host }: Project, asset: AssetReference): boolean {
  if (asset.usage.role !== 'sprite') return false;
  return asset.parsedUrl.inline ?? (options.selfContained && !host.isDevServer);
}

/** Whether the option `inline.svg` puts the SVG's markup in place of its `img`. */
function isEmbeddedByOption({ options, files }: Project, asset: AssetReference): boolean {
  const { file, parsedUrl, usage, computation } = asset;
  if (!usage.isImg || parsedUrl.inline !== undefined || parsedUrl.hash) return false;
  const getSize = (): number => files.size(computation, file);
  return shouldInline(options.inline.svg, [file], getSize);
}

function loadSvg({ graph, files, host }: Project, asset: AssetReference): SvgElement {
  const { file } = asset;
  return graph.memo(asset.computation, `svg:${file}`, (computation) => {
    const text = files.text(computation, file);
    return parseSvg(text, file, host.root);
  });
}

/** Gives nothing unless the asset is an SVG whose markup is to be written into the page. */
function resolveEmbeddedSvg(project: Project, asset: AssetReference): Target | undefined {
  const { embed } = asset.parsedUrl;
  if (embed) assertCanEmbed(asset);
  if (extension(asset.file) !== '.svg') return undefined;

  if (isInlinedSprite(project, asset)) {
    return { kind: 'sprite', svg: loadSvg(project, asset), file: asset.file };
  }
  if (embed || isEmbeddedByOption(project, asset)) {
    return { kind: 'svg', svg: loadSvg(project, asset), file: asset.file };
  }
  return undefined;
}

/** `outputFile` is the asset's own file, or an image that was made from it. */
function resolveToFileOrDataUrl(
  project: Project,
  asset: AssetReference,
  outputFile: string,
  query: string,
): ResolvedUrl {
  const { file, computation } = asset;
  const { hash, inline } = asset.parsedUrl;
  if (shouldBeDataUrl(project, asset, outputFile)) {
    const url = fileToDataUrl(project, computation, outputFile);
    return { target: { kind: 'data', url, file }, suffix: hash, inline };
  }
  const target: Target = { kind: 'file', file: outputFile, source: file };
  // A script imports the file for its URL, and the host must not inline it by its own size limit.
  const mustStayFile = inline === false || asset.usage.role === 'document';
  return { target, suffix: query + hash, inline: mustStayFile ? false : undefined };
}

async function resolveTransformedImage(
  { project, images }: AssetContext,
  asset: AssetReference,
  imageQuery: ImageQuery,
): Promise<ResolvedUrl> {
  const { file, parsedUrl, usage, computation } = asset;
  const { widths, remainingQuery } = imageQuery;
  const hasSeveralWidths = widths.length > 1;
  if (hasSeveralWidths && !usage.canExpand) {
    throw new Problem(
      'Several widths can be asked for only in a srcset, with no descriptor after them.',
    );
  }

  const variants = await images.variants(computation, file, imageQuery);
  if (hasSeveralWidths) {
    const target: Target = { kind: 'candidates', images: variants, source: file };
    return { target, suffix: remainingQuery + parsedUrl.hash };
  }
  return resolveToFileOrDataUrl(project, asset, variants[0]!.file, remainingQuery);
}

function imageQueryOf(
  project: Project,
  { file, parsedUrl, usage }: AssetReference,
): ImageQuery | undefined {
  const jsonWarning = jsonSizesWarning(file, parsedUrl.query, usage.referrer);
  if (jsonWarning) usage.warn(jsonWarning);

  const translated = translateSizes(file, parsedUrl.query, usage.canExpand);
  if (translated === undefined) return parseImageQuery(file, parsedUrl.query);
  const warning = missingSharpWarning(project, usage.url, usage.referrer);
  if (!warning) return parseImageQuery(file, translated);
  usage.warn(warning);
  return undefined;
}

/** Decides if an asset is embedded, left to another plugin, transformed, inlined or emitted. */
export async function resolveAsset(
  context: AssetContext,
  asset: AssetReference,
): Promise<ResolvedUrl> {
  const { project, bundler } = context;
  const { file } = asset;
  const { query, hash } = asset.parsedUrl;
  // An edit of the file must reach the page.
  project.files.dependOn(asset.computation, file);

  const svg = resolveEmbeddedSvg(project, asset);
  if (svg) return { target: svg, suffix: hash };

  const id = file + query;
  const url = mustBeDataUrl(project, asset) ? undefined : await bundler.loadAssetUrl(id);
  if (url) return resolvePluginUrl(id, url, hash);

  const imageQuery = imageQueryOf(project, asset);
  if (imageQuery) return resolveTransformedImage(context, asset, imageQuery);
  return resolveToFileOrDataUrl(project, asset, file, query);
}

/**
 * Embeds or inlines a file of the public folder, and gives nothing if it is to keep its URL.
 * A public file is neither given to other plugins nor transformed.
 */
export function inlinePublicAsset(
  project: Project,
  asset: AssetReference,
): ResolvedUrl | undefined {
  const { file } = asset;
  const { query, hash } = asset.parsedUrl;
  // An edit of the file must reach the page.
  project.files.dependOn(asset.computation, file);

  const svg = resolveEmbeddedSvg(project, asset);
  if (svg) return { target: svg, suffix: hash };

  const resolvedUrl = resolveToFileOrDataUrl(project, asset, file, query);
  return resolvedUrl.target.kind === 'data' ? resolvedUrl : undefined;
}
