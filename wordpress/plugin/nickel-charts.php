<?php
/**
 * Plugin Name: nickel-charts
 * Description: A Chart block and a [nickel_chart] shortcode: from a spreadsheet's cells to a chart.
 * Version: @VERSION@
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Update URI: false
 */

namespace NickelCharts;

defined('ABSPATH') || exit();

const VERSION = '@VERSION@';
const TAGS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];

/** The div keeps these as they are, or as data- attributes. All others are keywords. */
const OWN_ATTRIBUTES = [
    'id' => 'id',
    'class' => 'class',
    'lang' => 'lang',
    'dir' => 'dir',
    'width' => 'data-width',
    'height' => 'data-height',
];

add_action('init', __NAMESPACE__ . '\register');
add_filter('tiny_mce_before_init', __NAMESPACE__ . '\keep_tags_in_editor');
// Ahead of the filter that removes unknown tags from an author's post.
add_filter('content_save_pre', __NAMESPACE__ . '\save_tags_as_divs', 9);
foreach (['the_content', 'render_block', 'widget_text'] as $hook) {
    add_filter($hook, __NAMESPACE__ . '\load_script_if_needed', 99);
}

function register(): void
{
    $url = plugin_dir_url(__FILE__);
    $needs = ['nickel-charts', 'wp-blocks', 'wp-block-editor', 'wp-element'];
    wp_register_script('nickel-charts', "{$url}nickel-charts.min.js", [], VERSION, true);
    wp_register_script('nickel-charts-editor', "{$url}editor.js", $needs, VERSION, true);
    wp_register_style('nickel-charts-editor', "{$url}editor.css", [], VERSION);
    register_block_type(__DIR__);
    add_shortcode('nickel_chart', __NAMESPACE__ . '\shortcode');
}

function load_script_if_needed($html)
{
    $chart = '/<[^<>]+\sdata-nickel=|<(' . implode('|', TAGS) . ')[\s>]/i';
    if (is_string($html) && preg_match($chart, $html)) {
        wp_enqueue_script('nickel-charts');
    }
    return $html;
}

function shortcode($attributes, $content = ''): string
{
    $keywords = [];
    foreach (array_filter((array) $attributes, 'strlen') as $name => $value) {
        // A word by itself is a switch, as in HTML.
        $keywords[is_int($name) ? $value : $name] = is_int($name) ? 'true' : decoded($value);
    }
    $tag = strtolower($keywords['tag'] ?? 'five-cent-plot');
    unset($keywords['tag']);
    if (!in_array($tag, TAGS, true)) {
        $advice = sprintf('There is no chart "%s". Set tag to one of %s.', $tag, implode(', ', TAGS));
        return '<p>' . esc_html($advice) . '</p>';
    }
    wp_enqueue_script('nickel-charts');
    $children = trim($content ?? '') ? wp_kses_post($content) : stand_in($keywords);
    return start_tag($tag, $keywords) . $children . '</div>';
}

/** What readers without scripts see of a chart whose data is in a file. */
function stand_in(array $keywords): string
{
    if (!isset($keywords['src'])) {
        return '';
    }
    $text = $keywords['title'] ?? wp_basename($keywords['src']);
    return sprintf('<p><a href="%s">%s</a></p>', esc_url($keywords['src']), esc_html($text));
}

/** Keywords reach the page only as JSON, so none can become an attribute of its own. */
function start_tag(string $tag, array $keywords): string
{
    $attributes = ['data-nickel' => $tag];
    foreach (array_intersect_key(OWN_ATTRIBUTES, $keywords) as $name => $written) {
        $attributes[$written] = $keywords[$name];
    }
    $options = (object) array_diff_key($keywords, OWN_ATTRIBUTES);
    $json = wp_json_encode($options, JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT);
    // All its values are texts, in which a bracket could open a shortcode.
    $attributes['data-options'] = str_replace(['[', ']'], ['\u005b', '\u005d'], $json);

    $html = '<div';
    foreach ($attributes as $name => $value) {
        $html .= sprintf(' %s="%s"', $name, esc_attr($value));
    }
    return "$html>";
}

function decoded(string $text): string
{
    return html_entity_decode($text, ENT_QUOTES | ENT_HTML5, 'UTF-8');
}

/** WordPress would delete an author's chart tags, but keeps a div. Content is slashed at this point. */
function save_tags_as_divs($content)
{
    if (current_user_can('unfiltered_html')) {
        return $content;
    }
    $element = '#<(' . implode('|', TAGS) . ')(\s(?:[^>"\']++|"[^"]*+"|\'[^\']*+\')*+)?>(.*?)</\1\s*>#is';
    $saved = preg_replace_callback(
        $element,
        fn($parts) => start_tag(strtolower($parts[1]), attributes_in($parts[2])) . $parts[3] . '</div>',
        wp_unslash($content),
        -1,
        $count
    );
    return $saved !== null && $count > 0 ? wp_slash($saved) : $content;
}

function attributes_in(string $text): array
{
    preg_match_all('/([\w-]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|(\S+)))?/', $text, $pairs, PREG_SET_ORDER);
    $attributes = [];
    foreach ($pairs as $pair) {
        $attributes[strtolower($pair[1])] = decoded($pair[2] ?? 'true');
    }
    unset($attributes['style']);
    return $attributes;
}

/** The classic editor drops tags that it has not been told of. */
function keep_tags_in_editor(array $settings): array
{
    $additions = [
        'custom_elements' => TAGS,
        'extended_valid_elements' => array_map(fn($tag) => $tag . '[*]', TAGS),
    ];
    foreach ($additions as $name => $values) {
        $settings[$name] = implode(',', array_filter([$settings[$name] ?? '', ...$values]));
    }
    return $settings;
}
