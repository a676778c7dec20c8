% Draws the sample images into stdlib/samples. Each is seeded, so the same files come out every time.
% A script that knows something the demos must find returns it, and that goes to tests/data/truth.
%
%     matte scripts/samples/draw_samples.m [NAME...]

here = fileparts(mfilename('fullpath'));
samples = fullfile(here, '..', '..', 'stdlib', 'samples');
[~] = mkdir(samples);
names = argv;
if isempty(names)
    scripts = dir(fullfile(here, 'sample_*.m'));
    names = extractBetween({scripts.name}, 'sample_', '.m');
end
for k = 1:numel(names)
    rng(1);
    script = ['sample_' names{k}];
    if nargout(script) == 0
        feval(script, samples);
    else
        truth = feval(script, samples);
        save(fullfile(here, '..', '..', 'tests', 'data', 'truth', [names{k} '.mat']), '-struct', 'truth');
    end
end
