% Processes one part of a folder of images. Put your own work into process, at the end.
%
%     matte worker.m INPUT OUTPUT [PART COUNT]
%
% A file whose result exists is skipped, so a rerun does only what is left. One that fails does not hold up the others,
% but the exit status is then 1.

words = argv;
if ~any(numel(words) == [2 4])
    error('Usage: matte worker.m INPUT OUTPUT [PART COUNT]');
end
[source, destination] = words{1:2};
images = imageDatastore(source);
if numel(words) == 4
    images = partition(images, str2double(words{4}), str2double(words{3}));
end
if ~mkdir(destination)
    error('Cannot make the folder ''%s''.', destination);
end
listing = dir(destination);
if ismember(listing(1).folder, images.Folders)
    error('OUTPUT must not be INPUT, or a rerun would take the results for input.');
end

[done, skipped, failed] = deal(0);
for k = 1:numel(images.Files)
    [~, name, extension] = fileparts(images.Files{k});
    % The old extension stays, so that a.jpg and a.tif do not share a result.
    result = fullfile(destination, [name extension '.png']);
    if isfile(result)
        skipped = skipped + 1;
        continue
    end
    try
        % A result gets its name only once it is whole, so a task that is killed leaves none that counts.
        imwrite(process(readimage(images, k)), [result '.part'], 'png');
        movefile([result '.part'], result);
        done = done + 1;
    catch problem
        fprintf(2, '%s: %s\n', images.Files{k}, problem.message);
        failed = failed + 1;
    end
end
fprintf('%d done, %d skipped, %d failed\n', done, skipped, failed);
exit(double(failed > 0));

function J = process(I)
J = adapthisteq(im2gray(I));
end
