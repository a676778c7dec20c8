% Draws the sample images into stdlib/samples. Each is seeded, so the same files come out every time.
%
%     matte scripts/samples/draw_samples.m [NAME...]

here = fileparts(mfilename('fullpath'));
names = argv;
if isempty(names)
    scripts = dir(fullfile(here, 'sample_*.m'));
    names = extractBetween({scripts.name}, 'sample_', '.m');
end
for k = 1:numel(names)
    rng(1);
    feval(['sample_' names{k}], fullfile(here, '..', '..', 'stdlib', 'samples'));
end
