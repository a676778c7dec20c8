function results = picked_results(picked, BW, indices, count)
% The results of bwselect and bwfill, for a caller that takes so many.
if count == 0
    imshow(BW, 'XData', picked.x, 'YData', picked.y);
    results = {};
elseif count <= 2
    results = {BW, indices};
else
    results = {picked.x, picked.y, BW, indices, picked.xi, picked.yi};
end
end
